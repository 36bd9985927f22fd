import { useMemo } from 'react';
import { useClock } from 'tessera-tui';
import type { Meta, StoryObj } from 'tessera-tui/testing';
import { Chat } from './chat/chat.js';
import { replayModel } from './chat/replay-model.js';
import { TRANSCRIPT } from './chat/transcript.js';

export default { title: 'Showcases/Chat' } satisfies Meta;

export const Replay: StoryObj = {
  render: function Replaying() {
    const clock = useClock();
    const model = useMemo(() => replayModel(TRANSCRIPT, clock), [clock]);
    return <Chat model={model} prompt="How should I retry a failed request?" />;
  },
  parameters: { inline: true, columns: 68, rows: 22, advance: 1000 },
};
