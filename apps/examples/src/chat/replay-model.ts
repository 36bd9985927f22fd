import type { Clock } from 'tessera-tui';
import type { Model } from './model.js';

const PIECE = 12;
const PAUSE = 20;

/** Plays answers that were written beforehand, one for each prompt, whatever that says. */
export function replayModel(answers: readonly string[], clock: Pick<Clock, 'setTimeout'>): Model {
  return {
    label: 'replay: the answers are prewritten',
    async *reply(messages, signal) {
      const turn = messages.filter(({ role }) => role === 'user').length - 1;
      const answer = answers[turn % answers.length];
      for (let at = 0; at < answer.length && !signal.aborted; at += PIECE) {
        yield answer.slice(at, at + PIECE);
        await new Promise<void>((resolve) => clock.setTimeout(resolve, PAUSE));
      }
    },
  };
}
