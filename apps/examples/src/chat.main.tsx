// A chat client: `chat [--url URL] [--model NAME] [--replay FILE] [PROMPT]`. A key goes in CHAT_API_KEY.
// Without a URL it replays prewritten answers: its own, or those of a Markdown file, with a line of `+++` between.
import { parseArgs } from 'node:util';
import { readTextFileSync, render } from 'tessera-tui';
import { Chat } from './chat/chat.js';
import type { Model } from './chat/model.js';
import { remoteModel } from './chat/remote-model.js';
import { replayModel } from './chat/replay-model.js';
import { ANSWERS } from './chat/replayed-answers.js';

function readOptions(): { model: Model; prompt: string } {
  try {
    const options = { url: { type: 'string' }, model: { type: 'string' }, replay: { type: 'string' } } as const;
    const { values, positionals } = parseArgs({ options, allowPositionals: true });
    const prompt = positionals.join(' ');
    if (values.url !== undefined)
      return { model: remoteModel(values.url, { model: values.model, key: process.env.CHAT_API_KEY }), prompt };
    const answers = values.replay ? readTextFileSync(values.replay).split(/^\+\+\+\r?\n/m) : ANSWERS;
    return { model: replayModel(answers), prompt };
  } catch (error) {
    console.error(`chat: ${(error as Error).message}`);
    process.exit(1);
  }
}

render(<Chat {...readOptions()} />);
