import { prepareCode } from 'tessera-tui/documents';
import type { Meta, StoryObj } from 'tessera-tui/testing';
import { Chat } from './chat/chat.js';
import type { Model } from './chat/model.js';
import { replayModel } from './chat/replay-model.js';
import { ANSWERS } from './chat/replayed-answers.js';

const replay = replayModel(ANSWERS);

/** Highlights the code of the first answer beforehand, so that the picture always has its colours. */
const model: Model = {
  label: replay.label,
  async *reply(messages, signal) {
    await prepareCode(String(ANSWERS[0]).split(/```(?:ts\n)?/)[1], 'ts');
    yield* replay.reply(messages, signal);
  },
};

export default { title: 'Showcases/Chat' } satisfies Meta;

export const Replay: StoryObj = {
  render: () => <Chat model={model} prompt="How should I retry a failed request?" />,
  parameters: { inline: true, columns: 76, rows: 22, waitFor: 'the same way' },
};

export const Approval: StoryObj = {
  render: () => <Chat model={replayModel([ANSWERS[1]])} prompt="Make my client back off." />,
  parameters: { inline: true, columns: 68, rows: 22, waitFor: 'Approve' },
};
