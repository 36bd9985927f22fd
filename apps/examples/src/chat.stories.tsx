import type { Meta, StoryObj } from 'tessera-tui/testing';
import { Chat } from './chat/chat.js';
import { replayModel } from './chat/replay-model.js';
import { TRANSCRIPT } from './chat/transcript.js';

const replay = replayModel(TRANSCRIPT);

export default { title: 'Showcases/Chat' } satisfies Meta;

export const Replay: StoryObj = {
  render: () => <Chat model={replay} prompt="How should I retry a failed request?" />,
  parameters: { inline: true, columns: 68, rows: 22, waitFor: 'the same way' },
};
