export { ManagedTerminal, type ManagedTerminalProps, type TerminalStatus } from './managed-terminal.js';
export { type Pty, type PtyExit, type SpawnPtyOptions, spawnPty } from './pty/spawn-pty.js';
export { Terminal, type TerminalProps } from './terminal.js';
export {
  type TerminalCell,
  type TerminalMouseMode,
  TerminalScreen,
  type TerminalScreenOptions,
} from './terminal-screen.js';
