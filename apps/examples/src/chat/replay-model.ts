import { setTimeout } from 'node:timers/promises';
import type { Action, Model } from './model.js';

const PIECE = 12;

/** An answer: its text, or its texts and actions in order. */
export type ReplayedAnswer = string | readonly (string | Action)[];

/** Plays answers that were written beforehand, one for each prompt, whatever that says. */
export function replayModel(answers: readonly ReplayedAnswer[], pause = 20): Model {
  return {
    label: 'replay: the answers are prewritten',
    async *reply(messages, signal) {
      const turn = messages.filter(({ role }) => role === 'user').length - 1;
      for (const part of [answers[turn % answers.length]].flat()) {
        if (typeof part !== 'string') yield part;
        else
          for (let at = 0; at < part.length && !signal.aborted; at += PIECE) {
            yield part.slice(at, at + PIECE);
            await setTimeout(pause);
          }
      }
    },
  };
}
