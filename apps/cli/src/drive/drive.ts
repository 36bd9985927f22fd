import { accessSync, constants, statSync, writeFileSync } from 'node:fs';
import { dirname, extname } from 'node:path';
import { parseArgs, stripVTControlCharacters } from 'node:util';
import { jsRuntime, MAX_TIMER_DELAY } from '@tessera/support';
import { internal as kit } from 'tessera-tui/testing';
import { takeProgram } from '../loader/install.js';
import { DrivenApp, type DrivenAppOptions, Failure } from './driven-app.js';
import { Performer } from './perform.js';
import { castRecorder, svgRecorder } from './recorder.js';
import { parseDuration, parseSize, parseSteps, type Step } from './steps.js';

const HELP = `Usage: tessera drive FILE [steps…] [options] [-- the app's arguments…]

Runs an app without a terminal, performs the steps, and prints the last screen.

  press:KEYS           Press keys, such as press:ctrl+s or 'press:down down enter'
  type:TEXT            Type a text
  paste:TEXT           Paste a text
  click:PLACE          Click the control of that name, a text, or a cell such as 10,2
  wheel:NOTCHES:PLACE  Turn the wheel down, or up if NOTCHES is negative
  wait:TEXT            Wait until a text shows
  sleep:TIME           Let time pass, such as 500 or 2s
  resize:100x30        Resize the terminal
  PATH                 The steps in a file, one a line. - is stdin

  --tree               Print the accessibility tree instead of the screen
  --styles             List the screen's colours and attributes below it
  --scrollback         Also print the rows that have scrolled off the top
  --screenshot FILE    Write the last screen as an .svg
  --record FILE        Write the run as an asciicast (.cast) or an animated .svg
  --size 80x24         The terminal's size
  --light              A terminal with a light background
  --timeout 5s         How long a step waits
  --date DATE          The date at the start, such as 2030-06-01T12:00, or now`;

const OPTIONS = {
  tree: { type: 'boolean' },
  styles: { type: 'boolean' },
  scrollback: { type: 'boolean' },
  screenshot: { type: 'string' },
  record: { type: 'string' },
  size: { type: 'string' },
  light: { type: 'boolean' },
  timeout: { type: 'string' },
  date: { type: 'string' },
  help: { type: 'boolean', short: 'h' },
} as const;

/** A recording starts at the same local time whenever it is made. */
const RECORDING_DATE = '2026-01-05T09:00:00';

/** The lines of a stack that are Node's or this command's. */
const OUR_FRAME = /^\s+at .*(\bnode:|drive-host\.js)[^{]*$/;

function parseCommandLine(args: string[]) {
  try {
    return parseArgs({ args, options: OPTIONS, allowPositionals: true });
  } catch (error) {
    throw new Error(`${(error as Error).message.split(/\.\s/)[0]}. Try tessera drive --help.`);
  }
}

type Flags = ReturnType<typeof parseCommandLine>['values'];

/** A file that cannot be written is better known of before the run. */
function checkOutput(option: string, path: string | undefined, extensions: string[]): void {
  if (path === undefined) return;
  if (!extensions.includes(extname(path).toLowerCase()))
    throw new Error(`${option} writes a file that ends in ${extensions.join(' or ')}, not "${path}".`);
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    if (stats?.isDirectory()) throw new Error('It is a folder');
    accessSync(stats ? path : dirname(path), constants.W_OK);
  } catch (error) {
    throw new Error(`Cannot write "${path}": ${(error as Error).message}`);
  }
}

function optionsOf(flags: Flags, args: string[]): DrivenAppOptions {
  checkOutput('--screenshot', flags.screenshot, ['.svg']);
  checkOutput('--record', flags.record, ['.cast', '.svg']);
  const { record, date = record ? RECORDING_DATE : 'now' } = flags;
  if (record !== undefined && record === flags.screenshot) throw new Error('--record and --screenshot need two files.');
  if (date !== 'now' && Number.isNaN(Date.parse(date)))
    throw new Error(`--date takes a date such as 2030-06-01T12:00, or now, not "${date}".`);
  const { columns, rows } = parseSize(flags.size ?? '80x24');
  const colorScheme = flags.light ? 'light' : 'dark';
  const createRecorder = record?.toLowerCase().endsWith('.cast') ? castRecorder : svgRecorder;
  return {
    args,
    columns,
    rows,
    colorScheme,
    timeout: Math.min(parseDuration(flags.timeout ?? '5s'), MAX_TIMER_DELAY / 4),
    date: date === 'now' ? undefined : Date.parse(date),
    seedsRandom: date !== 'now',
    recorder: record === undefined ? undefined : createRecorder(columns, rows, colorScheme),
  };
}

/** Runs the app through its steps. The result says what went wrong, if anything did. */
async function runSteps(app: DrivenApp, steps: Step[]): Promise<string | undefined> {
  const performer = new Performer(app);
  let place = 'At the start';
  try {
    await app.ask({ type: 'prepare' });
    await app.ask({ type: 'start' });
    for (const [index, step] of steps.entries()) {
      place = `Step ${index + 1} (${step.source}) failed`;
      await performer.perform(step);
    }
    place = 'After the last step';
    await performer.finish(steps.at(-1));
    // An app that has only just been told to exit has its status in a moment.
    for (let rests = 0; rests < 3 && !app.readsKeys; rests++) await app.ask({ type: 'rest' });
    return undefined;
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    return `${place}: ${error.message}`;
  }
}

/** What is wrong with the way in which the app has ended, if it has. */
function endingOf({ process: { ending, hasCrashed, errors } }: DrivenApp): string | undefined {
  const lines = stripVTControlCharacters(errors).trimEnd().split('\n');
  const cause = errors.trim() && `\n${lines.filter((line) => !OUR_FRAME.test(line)).join('\n')}`;
  if (hasCrashed) return `The app has crashed.${cause}`;
  if (ending?.signal) return `The app was ended by ${ending.signal}.${cause}`;
  return ending?.status ? `The app has exited with status ${ending.status}.${cause}` : undefined;
}

/** `tessera drive`. */
export async function drive(args: string[]): Promise<void> {
  const split = args.includes('--') ? args.indexOf('--') : args.length;
  const { values: flags, positionals } = parseCommandLine(args.slice(0, split));
  if (flags.help) return console.log(HELP);
  if (jsRuntime().name !== 'node') throw new Error('Run this command with Node.');
  const [file, ...words] = positionals;
  takeProgram([file]);
  const steps = parseSteps(words);
  const options = optionsOf(flags, [file, ...args.slice(split + 1)]);

  const app = await DrivenApp.create(options);
  const { emulator } = app;
  let tree: string | undefined;
  let problems: (string | undefined)[];
  try {
    const failure = await runSteps(app, steps);
    if (flags.tree) tree = (await app.ask({ type: 'tree' }).catch(() => undefined))?.tree;
    problems = [failure, endingOf(app)];
    process.exitCode = problems.some(Boolean) ? app.process.ending?.status || 1 : 0;
  } finally {
    await app.process.stop();
  }

  // An app that has left the alternate screen has taken its last frame with it.
  const own = emulator.screen();
  const screen = app.leftScreen && (app.process.hasCrashed || own.lines.join('') === '') ? app.leftScreen : own;
  if (tree === undefined || problems.some(Boolean)) {
    const scrolled = flags.scrollback ? emulator.scrollback() : [];
    console.log([...scrolled, flags.styles ? kit.styledText(screen) : screen.lines.join('\n')].join('\n').trimEnd());
  }
  if (tree !== undefined) console.log(tree);
  else if (flags.tree && !problems.some(Boolean))
    console.error('tessera: No app is mounted, so there is no tree. This is the screen.');
  if (flags.screenshot)
    writeFileSync(
      flags.screenshot,
      kit.screenshot(screen.cells, screen.cursor, kit.TERMINAL_COLORS[options.colorScheme]),
    );
  app.record();
  if (flags.record && options.recorder) writeFileSync(flags.record, options.recorder.finish(app.time));
  for (const problem of problems) if (problem) console.error(`tessera: ${problem}`);
}
