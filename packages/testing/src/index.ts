export type { Cell, Cursor } from './emulator.js';
export type { MouseOptions } from './encode-input.js';
/** @internal */
export * as internal from './internal.js';
export type { FoundElement, NameMatcher, Queries, RoleFilter } from './query-types.js';
export { renderTest } from './render-test.js';
export type { ArgType, Meta, StoryObj, StoryParameters } from './story.js';
export type { TestTerminalColors } from './terminal-colors.js';
export type { MouseAction, Place, RenderTestOptions, SnapshotOptions, TestApp } from './test-app.js';
