// What `tessera drive` builds on. It is not API.
export { locateControl, printTree, readTree } from './accessibility-tree.js';
export { Animation } from './animation.js';
export { Emulator, type Screen } from './emulator.js';
export { encodeKey, encodeMouse, encodePaste } from './encode-input.js';
export { screenshot } from './screenshot.js';
export { TERMINAL_ENV } from './session.js';
export { styledText } from './styled-text.js';
export { TERMINAL_COLORS } from './terminal-colors.js';
