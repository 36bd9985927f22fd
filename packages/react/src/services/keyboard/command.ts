/** A command that is registered now. */
export interface Command {
  readonly id: string;
  readonly label: string;
  readonly category: string | undefined;
  /** Its shortcuts, after any rebinding. */
  readonly keys: readonly string[];
  readonly enabled: boolean;
  readonly run: () => void;
}
