import { useAnimation } from 'tessera-tui';
import { Markdown } from 'tessera-tui/documents';
import type { Meta, StoryObj } from 'tessera-tui/testing';
import { withColors } from '../code/with-colors.fixture.js';

const SAMPLE = "await client.put('a.zip', { retries: 3 });";

const NOTES = `# Release notes

Uploads now **resume** after a lost connection, and \`sync\` is *much* quieter. See [the guide](https://example.com/guide).

## What changed

- [x] Resume from the last chunk
- [ ] Limit the bandwidth

\`\`\`ts
${SAMPLE}
\`\`\`

| Option | Meaning | Default |
|---|---|--:|
| \`retries\` | How often a chunk is sent again | 3 |
| \`chunk\` | Kilobytes in a chunk | 512 |

> Older servers ignore both options.`;

const ESSAY = `@title: On terminals
@authors: Ada, Grace
@date: 4 March
@tags: text, design

---

A terminal is a grid of cells, and all that it shows is made of characters. That is less of a limit than it seems, as type has been set in rows for five hundred years.

> Less, but better.`;

export default {
  title: 'Documents/Markdown',
  component: Markdown,
  parameters: { columns: 60, rows: 18 },
} satisfies Meta<typeof Markdown>;

export const Document: StoryObj<typeof Markdown> = {
  args: { children: NOTES, compact: false },
  decorators: [withColors('ts', SAMPLE)],
  parameters: { waitFor: 'Release' },
};

export const Streaming: StoryObj = {
  render: function Growing() {
    const length = useAnimation({ interval: 30 }).frame % (NOTES.length / 2 + 60);
    return <Markdown streaming={length * 2 < NOTES.length}>{NOTES.slice(0, length * 2)}</Markdown>;
  },
  parameters: { advance: 4200, rows: 14 },
};

export const Aligned: StoryObj<typeof Markdown> = {
  args: { children: ESSAY, align: { metadata: 'center', paragraph: 'justify', quote: 'center' } },
  parameters: { columns: 50, rows: 12 },
};
