export interface ProcessInfo {
  readonly pid: number;
  readonly parent: number;
  readonly name: string;
  readonly command: string;
  readonly user: string;
  readonly state: string;
  /** In percent of one core. */
  readonly cpu: number;
  /** Resident bytes. */
  readonly memory: number;
}

/** Bytes. */
export interface Usage {
  readonly used: number;
  readonly total: number;
}

/** The machine at one moment. What a system does not tell is left out. */
export interface Sample {
  readonly time: number;
  /** Seconds. */
  readonly uptime: number;
  readonly load: readonly number[];
  /** How busy each core is, in percent. */
  readonly cores: readonly number[];
  readonly memory: Usage;
  readonly swap?: Usage;
  readonly disk?: Usage;
  /** Bytes a second. */
  readonly network?: { readonly received: number; readonly sent: number };
  readonly processes: readonly ProcessInfo[];
}

/** Where a monitor's figures come from. */
export interface Source {
  readonly host: string;
  /** What the footer says about the figures. */
  readonly note: string;
  /** Samples from before the start, oldest first. */
  readonly past?: readonly Sample[];
  /** Writes the time of a log line. @default the local time */
  readonly formatTime?: (time: number) => string;
  /** Takes the next sample. It is not called again until that has come. */
  read(): Sample | Promise<Sample>;
}

const STATES: Readonly<Record<string, string>> = {
  R: 'running',
  S: 'sleeping',
  D: 'waiting',
  U: 'waiting',
  I: 'idle',
  T: 'stopped',
  t: 'traced',
  Z: 'zombie',
};

/** The word for a state as /proc and `ps` write it. */
export const stateName = (code: string): string => STATES[code[0]] ?? code;
