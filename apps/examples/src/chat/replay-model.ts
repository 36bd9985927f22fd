import { setTimeout } from 'node:timers/promises';
import type { Model } from './model.js';

const PIECE = 12;

/** Plays answers that were written beforehand, one for each prompt, whatever that says. */
export function replayModel(answers: readonly string[], pause = 20): Model {
  return {
    label: 'replay: the answers are prewritten',
    async *reply(messages, signal) {
      const turn = messages.filter(({ role }) => role === 'user').length - 1;
      const answer = answers[turn % answers.length];
      for (let at = 0; at < answer.length && !signal.aborted; at += PIECE) {
        yield answer.slice(at, at + PIECE);
        await setTimeout(pause);
      }
    },
  };
}
