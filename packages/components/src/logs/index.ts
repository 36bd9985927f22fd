export { LogBuffer, type LogBufferOptions } from './log-buffer.js';
export type { LogEntry, LogLevel, LogRecord } from './log-entry.js';
export { LogView, type LogViewProps } from './log-view.js';
