import type { ReportedColors } from '../color/palette.js';
import type { Reply } from '../input/events.js';
import { choosePictureProtocol, type ProtocolChoice } from '../pictures/choose-protocol.js';
import { systemClock } from '../schedule/clock.js';
import { type Answers, noteColor } from './answers.js';
import { askTmux, type TmuxFacts } from './ask-tmux.js';
import { type Capabilities, detectCapabilities, explainColorDepth } from './capabilities.js';
import { clipboardCommands } from './clipboard.js';
import type { Environment, TerminalIdentity } from './identify.js';
import { TMUX } from './known-terminals.js';
import { hasProgressBar } from './notifications.js';
import { QUERIES } from './queries.js';
import { Terminal } from './terminal.js';
import type { OutputStream } from './writer.js';

/** All that an app would find out about a terminal, one part at a time. */
export interface Inspection {
  readonly contact: 'answered' | 'silent' | 'not asked';
  readonly identity: TerminalIdentity;
  readonly capabilities: Capabilities;
  readonly colorReason: string;
  readonly answers: Answers;
  /** What it has said of its colours. */
  readonly colors: ReportedColors;
  readonly tmux: TmuxFacts | undefined;
  readonly pictures: ProtocolChoice;
  readonly hasProgressBar: boolean;
  readonly clipboardCommands: string[];
  /** The columns that the terminal has given each sample, if it has said. */
  readonly widths: number[];
}

/** Answers are waited for until the process is this old, in milliseconds, so a slow start does not add to the wait. */
const DEADLINE = 1000;
/** Even then a terminal gets this long, or its answer would land at the prompt. */
const LEAST_PATIENCE = { local: 300, remote: 700 };

const measuring = (sample: string): string => `\r${sample}${QUERIES.cursor}\r\x1b[K`;

/** Asks a terminal everything at once, outside an app. It writes `samples` on the cursor's row, and erases that. */
export async function inspectTerminal(stdout: OutputStream, env: Environment, samples: string[]): Promise<Inspection> {
  const isTerminal = Boolean(stdout.isTTY);
  const capabilities = detectCapabilities(env, isTerminal);
  const controllable = isTerminal && env.TERM !== 'dumb';
  const ignore = (): void => {};
  const hooks = { onInput: ignore, onDrained: ignore, onClosed: ignore };
  const terminal = new Terminal({
    stdout,
    stdin: undefined,
    capabilities,
    clock: systemClock,
    controllable,
    patience: Math.max(DEADLINE - process.uptime() * 1000, LEAST_PATIENCE[capabilities.isRemote ? 'remote' : 'local']),
    ...hooks,
  });
  const askingTmux = askTmux(env);
  let contact: Inspection['contact'] = 'not asked';
  let widths: number[] = [];
  const colors: ReportedColors = { palette: [] };

  if (controllable && terminal.input.isTerminal && !terminal.input.givesOnlyKeys) {
    const ask = (sequence: string): Promise<Reply[]> =>
      new Promise((resolve) => terminal.askAside(sequence, resolve) || resolve([]));
    terminal.listen();
    terminal.hold();
    const questions = capabilities.identity.profile.isBasic ? '' : QUERIES.graphics + QUERIES.kittyKeyboard;
    const { colorQuery } = capabilities.identity.profile;
    const aboutColors = colorQuery === 'none' ? '' : QUERIES[colorQuery ? 'colors' : 'colorsAndPalette'];
    const replies = await ask(aboutColors + questions + samples.map(measuring).join(''));
    for (const reply of replies) noteColor(reply, colors);
    contact = replies.length > 0 ? 'answered' : 'silent';
    widths = replies.flatMap((reply) => (reply.kind === 'cursor' ? reply.column : []));
    const tellsKeys = terminal.answers.identity?.profile.reportsModifyOtherKeys;
    const more = (terminal.answers.hasSixel ? QUERIES.sixelLimits : '') + (tellsKeys ? QUERIES.modifyOtherKeys : '');
    if (more !== '') await ask(more);
    terminal.release();
    terminal.stopReading();
  }

  const { identity, answers } = terminal;
  const tmux = identity.profile === TMUX ? await askingTmux : undefined;
  const noPictures = { protocol: 'half-block', reason: 'the output is no terminal that draws frames' } as const;
  return {
    contact,
    identity,
    capabilities,
    colorReason: explainColorDepth(env, isTerminal)[1],
    answers,
    colors,
    tmux,
    pictures: controllable ? choosePictureProtocol({ env, identity, answers, tmux }) : noPictures,
    hasProgressBar: controllable && hasProgressBar(identity),
    clipboardCommands: clipboardCommands(env),
    widths: widths.length === samples.length ? widths : [],
  };
}
