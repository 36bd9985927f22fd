/** How much a line matters, least first. */
export type LogLevel = 'trace' | 'debug' | 'info' | 'warn' | 'error';

export const LOG_LEVELS: readonly LogLevel[] = ['trace', 'debug', 'info', 'warn', 'error'];

/** What is logged. */
export interface LogRecord {
  /** It may hold what a program writes to a terminal. Each of its lines becomes an entry. */
  readonly message: string;
  /** With none, the line shows as it is and is filtered as `'info'`. @default none */
  readonly level?: LogLevel;
  /** When it happened, as from `Date.now()`. @default none */
  readonly time?: number;
}

/** One line in a `LogBuffer`. */
export interface LogEntry extends LogRecord {
  /** How many lines the buffer was given before it. */
  readonly sequence: number;
}
