import type { Reply } from '../input/events.js';
import type { Capabilities, Rewrap } from './capabilities.js';
import type { Terminal } from './terminal.js';

/** What a terminal has made of a resize. */
export interface ResizeFacts {
  readonly rewrap: Rewrap;
  /** The row of the window that the cursor is on, if the terminal has said. */
  readonly cursorRow?: number;
  /** Whether the rows below the cursor are sure to be there still, wherever the cursor has ended up. */
  readonly keepsRowsBelow?: boolean;
}

/**
 * Asks what a resize has done, and says whether it could. `rowsToProbe` gives the rows, counted from the cursor's, in
 * which a terminal that rewraps would differ from one that does not. `onAnswer` gets nothing if it takes too long.
 */
export type AskRewrap = (
  rowsToProbe: (ifRewrapped: ResizeFacts) => number[],
  onAnswer: (facts?: ResizeFacts) => void,
) => boolean;

// The versions that terminals report.
const TMUX = 0;
const PUTTY = 136;
const XTERM_JS = 276;
const KITTY = 4000;
const isXterm = (version: number): boolean => version > 277 && version < 1000;

/** With reverse wraparound, a backspace in the first column goes up only if the row continues the one above. */
const probe = (offset: number): string =>
  `\x1b7${offset === 0 ? '' : `\x1b[${Math.abs(offset)}${offset < 0 ? 'A' : 'B'}`}\r\b\x1b[6n\x1b8`;

function decide(version: number | undefined, wentUp: boolean, named: Rewrap): Rewrap {
  if (version === XTERM_JS) return wentUp ? 'pushes' : 'none';
  if (wentUp && version === TMUX) return 'blanks-too';
  if (named !== 'unknown' && named !== 'none') return named;
  // Not all have reverse wraparound. Those that say their version rewrap, but for xterm and PuTTY.
  return wentUp || version !== undefined ? 'follows' : 'none';
}

const rowsIn = (replies: Reply[]): number[] => replies.flatMap((reply) => (reply.kind === 'cursor' ? [reply.row] : []));

export function createAskRewrap(terminal: Terminal, capabilities: Capabilities): AskRewrap {
  // In xterm.js a probe undoes the join that it finds. So what it has seen is kept, and only a terminal that has just
  // answered is probed.
  let wentUp = false;
  return (rowsToProbe, onAnswer) =>
    terminal.askAside('\x1b[>c\x1b[6n', (replies) => {
      const [cursorRow] = rowsIn(replies);
      if (cursorRow === undefined) return onAnswer();
      const version = replies.find((reply) => reply.kind === 'version')?.version;
      // The backspace of these may go up from any row.
      if (version !== undefined && (version === PUTTY || isXterm(version)))
        return onAnswer({ rewrap: 'none', cursorRow });

      const facts = (rewraps: boolean): ResizeFacts => ({
        rewrap: decide(version, rewraps, capabilities.rewrap),
        cursorRow,
        keepsRowsBelow: version === KITTY,
      });
      const offsets = wentUp ? [] : rowsToProbe(facts(true));
      if (offsets.length === 0) return onAnswer(facts(true));
      const onProbed = (probed: Reply[]): void => {
        const [from, ...rows] = rowsIn(probed);
        wentUp = rows.some((row, index) => row < Math.min(from + offsets[index], terminal.size.rows - 1));
        onAnswer(facts(wentUp));
      };
      if (!terminal.askAside(`\x1b[6n\x1b[?45h${offsets.map(probe).join('')}\x1b[?45l`, onProbed)) onAnswer();
    });
}
