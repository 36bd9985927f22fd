export type { Cell, Cursor } from './emulator.js';
export type { MouseOptions } from './encode-input.js';
export { renderTest } from './render-test.js';
export type { ArgType, Meta, StoryObj, StoryParameters } from './story.js';
export type { MouseAction, Place, RenderTestOptions, TestApp } from './test-app.js';
