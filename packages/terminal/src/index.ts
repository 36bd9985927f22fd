export { Terminal, type TerminalProps } from './terminal.js';
export { TerminalScreen, type TerminalScreenOptions } from './terminal-screen.js';
