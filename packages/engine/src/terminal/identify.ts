import {
  GNU_SCREEN,
  KITTY,
  KNOWN_TERMINALS,
  NAMING_VARIABLES,
  type NamingVariable,
  type TerminalProfile,
  TMUX,
} from './known-terminals.js';

/** Environment variables, as in `process.env`. */
export type Environment = Readonly<Record<string, string | undefined>>;

/** Which terminal this is. */
export interface TerminalIdentity {
  readonly profile: TerminalProfile;
  readonly version?: string;
  /** What it was told by, in words. */
  readonly evidence: string;
}

const unknown = (name: string): TerminalProfile => ({ name, signs: {} });
export const UNKNOWN_TERMINAL = unknown('unknown');

const profileFor = (variable: NamingVariable, value = ''): TerminalProfile | undefined =>
  KNOWN_TERMINALS.find(({ signs }) => signs[variable]?.test(value));

/** The version that stands beside the terminal's name. */
function versionIn(env: Environment, profile: TerminalProfile): string | undefined {
  if (profileFor('TERM_PROGRAM', env.TERM_PROGRAM) === profile && env.TERM_PROGRAM_VERSION)
    return env.TERM_PROGRAM_VERSION;
  return profileFor('LC_TERMINAL', env.LC_TERMINAL) === profile ? env.LC_TERMINAL_VERSION : undefined;
}

/** The terminals that the environment names: first the likeliest to get the output, then those it was started in. */
export function namedTerminals(env: Environment): TerminalIdentity[] {
  const byTerm = profileFor('TERM', env.TERM);
  return NAMING_VARIABLES.flatMap((variable) => {
    const value = env[variable];
    // What is started in GNU screen inherits STY, but sets a TERM of its own.
    if (!value || (variable === 'STY' && byTerm?.underlineStyles)) return [];
    const profile = profileFor(variable, value) ?? (variable === 'TERM_PROGRAM' ? unknown(value) : undefined);
    if (profile === undefined) return [];
    const version = profile.signs[variable]?.exec(value)?.[1] ?? versionIn(env, profile);
    // The others hold the names of sockets and sessions, which have no place in a bug report.
    return {
      profile,
      version,
      evidence: /TERM|VERSION/.test(variable) ? `${variable}=${value}` : `${variable} is set`,
    };
  });
}

export const identifyByEnvironment = (env: Environment): TerminalIdentity =>
  namedTerminals(env)[0] ?? { profile: UNKNOWN_TERMINAL, evidence: 'no variable names it' };

/** The terminal that answers XTVERSION so: `kitty(0.26.5)`, `tmux 3.5a`. */
export function identifyByName(answer: string): TerminalIdentity {
  const [, name, version] = /^(.*?)(?:[ (]v?(\d[^\s)]*).*)?$/s.exec(answer) as RegExpExecArray;
  const profile = KNOWN_TERMINALS.find((each) => each.name.toLowerCase() === name.toLowerCase());
  return { profile: profile ?? unknown(name), version, evidence: `it answers "${answer}"` };
}

/** The few that can be told by their secondary device attributes. Most others claim to be xterm there. */
export function identifyByAttributes(model: number, version: number, patch: number): TerminalIdentity | undefined {
  const evidence = `its device attributes are ${model};${version};${patch}`;
  if (model === 84) return { profile: TMUX, evidence };
  if (model === 83)
    return {
      profile: GNU_SCREEN,
      version: `${Math.floor(version / 10_000)}.${Math.floor(version / 100) % 100}`,
      evidence,
    };
  return model === 1 && version === 4000 ? { profile: KITTY, version: `0.${patch}`, evidence } : undefined;
}

/** Whether the terminal's version is `least` or later. One that is not known counts as 0. */
export function isAtLeast({ version = '' }: TerminalIdentity, least: string): boolean {
  return least.localeCompare(/^\d/.test(version) ? version : '0', 'en', { numeric: true }) <= 0;
}
