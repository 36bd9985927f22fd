import { median } from '../harness.js';
import { markdownTable, ratio, target } from '../markdown-table.js';
import type { Contestant } from './contestants.js';
import { type Figures, SLOW_STEP_MS } from './measure.js';
import { SCENES } from './scenes.js';

/** Each contestant's runs. One that has failed has none. */
export type Runs<Run> = ReadonlyMap<Contestant, readonly Run[]>;

const OF_BEST_PEER = 0.4;
const START_OF_OPENTUI_NEXT = 0.8;
const FAILED = 'failed';

const whole = (value: number): string => Math.round(value).toLocaleString('en');
const precise = (value: number): string => (value >= 100 ? whole(value) : value.toFixed(value >= 10 ? 1 : 2));

/** The medians of those that have not failed, lowest first. */
function ranking<Run>(runs: Runs<Run>, figureOf: (run: Run) => number): (Contestant & { value: number })[] {
  return [...runs]
    .filter(([, each]) => each.length > 0)
    .map(([contestant, each]) => ({ ...contestant, value: median(each.map(figureOf)) }))
    .sort((a, b) => a.value - b.value);
}

function figureTable(
  scenes: ReadonlyMap<string, Runs<Figures>>,
  contestants: readonly Contestant[],
  cellOf: (runs: readonly Figures[]) => string,
): string {
  const rows = [...scenes].map(([scene, runs]) => [
    scene,
    ...contestants.map((each) => runs.get(each) ?? []).map((each) => (each.length > 0 ? cellOf(each) : FAILED)),
  ]);
  return markdownTable(['Scene', ...contestants.map(({ title }) => title)], rows);
}

function ratioRow(scene: string, runs: Runs<Figures>): string[] {
  const ranked = ranking(runs, ({ cpuMs }) => cpuMs);
  const ours = ranked.find(({ name }) => name === 'tessera');
  const against = (other: { value: number } | undefined, atMost: number | undefined): string[] =>
    ours && other ? [ratio(ours.value / other.value), target(ours.value / other.value, atMost)] : ['', ''];
  const [floor, peer] = [ranked.find(({ name }) => name === 'floor'), ranked.find(({ role }) => role === 'peer')];
  return [scene, ...against(floor, SCENES[scene].atMost), peer?.title ?? '', ...against(peer, OF_BEST_PEER)];
}

/** The tables of CPU time, ratios, bytes and memory, each below its caption. */
export function sceneTables(scenes: ReadonlyMap<string, Runs<Figures>>, contestants: readonly Contestant[]): string[] {
  const drawing = contestants.filter(({ role }) => role !== 'floor');
  const cpuOf = (runs: readonly Figures[]): string =>
    precise(median(runs.map(({ cpuMs }) => cpuMs))) + (runs.some(({ isCutShort }) => isCutShort) ? '†' : '');
  return [
    `CPU time for a frame, in milliseconds. † marks fewer steps, as they took over ${SLOW_STEP_MS} ms each.`,
    figureTable(scenes, contestants, cpuOf),
    "Tessera's CPU time, as a multiple of the floor's and of the best peer's:",
    markdownTable(
      ['Scene', 'Against the floor', 'Target', 'Best peer', 'Against that peer', 'Target'],
      [...scenes].map(([scene, runs]) => ratioRow(scene, runs)),
    ),
    'Bytes written for a frame:',
    figureTable(scenes, drawing, (runs) => whole(median(runs.map(({ bytes }) => bytes)))),
    'Peak resident memory, in megabytes:',
    figureTable(scenes, contestants, (runs) => whole(median(runs.map(({ peakMb }) => peakMb)))),
  ];
}

/** The table of the starts, below its caption. */
export function startTable(starts: Runs<number>): string[] {
  const ranked = ranking(starts, (time) => time);
  const ours = ranked.find(({ name }) => name === 'tessera');
  const rows = [...starts.keys()].map(({ name, title }) => {
    const time = ranked.find((each) => each.name === name)?.value;
    if (time === undefined || ours === undefined) return [title, time === undefined ? FAILED : whole(time), '', ''];
    const atMost = name === 'opentuiNext' ? START_OF_OPENTUI_NEXT : undefined;
    return [title, whole(time), ratio(ours.value / time), target(ours.value / time, atMost)];
  });
  return [
    'From the start of the process to the first frame of `hello`, with no build:',
    markdownTable(['Contestant', 'Milliseconds', 'Tessera against it', 'Target'], rows),
  ];
}
