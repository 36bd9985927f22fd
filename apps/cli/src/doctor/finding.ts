/** One thing that was detected, and why. */
export interface Finding {
  readonly value: string;
  readonly reason: string;
}
