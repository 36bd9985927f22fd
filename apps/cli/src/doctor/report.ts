import { readFileSync } from 'node:fs';
import { release } from 'node:os';
import { jsRuntime, platform } from '@tessera/support';
import { internal, measureText } from 'tessera-tui';
import type { Finding } from './finding.js';
import { installedVersion, optionalPackages } from './packages.js';
import { terminalFindings } from './terminal-findings.js';

const SAMPLES = {
  accent: 'e\u0301',
  CJK: '猫',
  ambiguous: '→',
  emoji: '😀',
  'emoji selector': '♻\ufe0f',
  'joined emoji': '👩\u200d💻',
  flag: '🇳🇴',
};

/** The variables that are reported. Others may hold names, addresses or secrets. */
const REPORTED =
  /^(TERM|TERM_PROGRAM(_VERSION)?|COLORTERM|NO_COLOR|FORCE_(COLOR|HYPERLINK)|LANG|LC_(ALL|CTYPE)|CI|TESSERA_(ASCII|IMAGES|REDUCED_MOTION|SCREEN_READER|SYNC))$/;

export interface Width {
  readonly name: string;
  readonly text: string;
  readonly expected: number;
  /** What the terminal has given it, or `null` if it has not said. */
  readonly measured: number | null;
}

export interface Report {
  readonly findings: Record<string, Finding>;
  readonly packages: Record<string, Finding>;
  readonly widths: Width[];
  readonly environment: Record<string, string | undefined>;
}

export async function makeReport(): Promise<Report> {
  const { env, stdin, stdout, stderr } = process;
  // A report that goes to a file or a pipe is still about the terminal.
  const output = !stdout.isTTY && stderr.isTTY ? stderr : stdout;
  const inspection = await internal.inspectTerminal(output, env, Object.values(SAMPLES));
  const { version } = JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8'));
  const runtime = jsRuntime();
  const streams = Object.entries({ stdin, stdout, stderr }).flatMap(([name, { isTTY }]) => (isTTY ? name : []));
  return {
    findings: {
      tessera: { value: version, reason: `with React ${installedVersion('react') ?? 'of an unknown version'}` },
      runtime: {
        value: `${runtime.name} ${runtime.version}`,
        reason: `on ${platform().name} ${release()}, ${process.arch}${inspection.capabilities.isRemote ? ', over ssh' : ''}`,
      },
      window: {
        value: output.isTTY ? `${output.columns}×${output.rows}` : 'none',
        reason: streams.length > 0 ? `the terminal is on ${streams.join(', ')}` : 'no standard stream is a terminal',
      },
      ...terminalFindings(inspection, env, Boolean(output.isTTY) && env.TERM !== 'dumb'),
    },
    packages: optionalPackages(),
    widths: Object.entries(SAMPLES).map(([name, text], index) => ({
      name,
      text,
      expected: measureText(text).width,
      measured: inspection.widths[index] ?? null,
    })),
    environment: Object.fromEntries(Object.entries(env).filter(([name]) => REPORTED.test(name))),
  };
}
