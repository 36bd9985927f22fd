import { parseArgs } from 'node:util';
import { CONTESTANTS, type Contestant } from './contestants.js';
import { SCENES } from './scenes.js';

export interface Options {
  readonly contestants: readonly Contestant[];
  readonly scenes: readonly string[];
  readonly rounds: number;
  readonly steps: number;
  readonly starts: number;
}

const NAMES = CONTESTANTS.map(({ name }) => name);
const USUAL = CONTESTANTS.filter(({ isExtra }) => !isExtra).map(({ name }) => name);

export const USAGE = `npm run bench -- race [options]

  --only LIST    The contestants: ${USUAL.join(', ')}. All of these by default.
                 Only if they are named: ${NAMES.filter((name) => !USUAL.includes(name)).join(', ')}.
  --scenes LIST  The scenes. All by default.
${Object.entries(SCENES)
  .map(([name, { about }]) => `                   ${name.padEnd(8)}${about}`)
  .join('\n')}
  --rounds N     The runs of each scene, of which the median counts. 3 by default, and 0 leaves the scenes out.
  --steps N      The frames that a run measures. 150 by default.
  --starts N     The starts of each contestant. 21 by default, and 0 leaves them out.`;

function listOf(option: string, text: string, known: string[]): string[] {
  const names = text.split(',');
  const unknown = names.find((name) => !known.includes(name));
  if (unknown !== undefined) throw new Error(`--${option} has no "${unknown}". Choose from: ${known.join(', ')}.`);
  return known.filter((name) => names.includes(name));
}

function countOf(option: string, text: string, least: number): number {
  if (/^\d+$/.test(text) && Number(text) >= least) return Number(text);
  throw new Error(`--${option} takes a whole number from ${least}, not "${text}".`);
}

/** Gives nothing if help is asked for. */
export function readOptions(args: string[]): Options | undefined {
  const { values } = parseArgs({
    args,
    options: {
      only: { type: 'string', default: USUAL.join() },
      scenes: { type: 'string', default: Object.keys(SCENES).join() },
      rounds: { type: 'string', default: '3' },
      steps: { type: 'string', default: '150' },
      starts: { type: 'string', default: '21' },
      help: { type: 'boolean' },
    },
  });
  if (values.help) return undefined;
  const only = listOf('only', values.only, NAMES);
  return {
    contestants: CONTESTANTS.filter(({ name }) => only.includes(name)),
    scenes: listOf('scenes', values.scenes, Object.keys(SCENES)),
    rounds: countOf('rounds', values.rounds, 0),
    steps: countOf('steps', values.steps, 1),
    starts: countOf('starts', values.starts, 0),
  };
}
