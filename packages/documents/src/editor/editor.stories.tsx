import { type ReactNode, useState } from 'react';
import { Box } from 'tessera-tui';
import { createEditorBuffer, Editor, type EditorProps, type Participant } from 'tessera-tui/documents';
import type { Meta, StoryObj } from 'tessera-tui/testing';
import { withColors } from '../code/with-colors.fixture.js';

const CODE = `// Retries a task, and waits longer each time.
export async function retry(task, tries = 3) {
  for (let attempt = 1; ; attempt++) {
    try {
      return await task();
    } catch (error) {
      if (attempt === tries) throw error;
      await sleep(100 * 2 ** attempt);
    }
  }
}`;

const NOTES = `@title: Version 2
@tags: release, to do

# Release

1. Write the notes
2. Tag the commit
   - [x] sign it
   - [ ] push it
3. Publish

Enter continues a list, and Tab nests an item. The numbers follow by themselves.`;

function Sample({
  text,
  others = [],
  ...props
}: Partial<EditorProps> & { text: string; others?: Participant[] }): ReactNode {
  const [buffer] = useState(() => {
    const created = createEditorBuffer(text);
    for (const [index, other] of others.entries()) created.setParticipant(String(index), other);
    return created;
  });
  return <Editor autoFocus borderStyle="round" paddingLeft={1} height={13} {...props} buffer={buffer} />;
}

export default { title: 'Documents/Editor', component: Editor, parameters: { columns: 60, rows: 13 } } satisfies Meta<
  typeof Editor
>;

export const Shared: StoryObj = {
  decorators: [withColors('ts', CODE)],
  parameters: { waitFor: 'retry' },
  render: () => (
    <Sample
      text={CODE}
      language="ts"
      borderTitle="retry.ts"
      others={[
        { name: 'Ada', caret: { line: 4, column: 19 } },
        { name: 'Lin', anchor: { line: 7, column: 18 }, caret: { line: 7, column: 36 } },
      ]}
    />
  ),
};

export const SmartLists: StoryObj = {
  decorators: [withColors('markdown', NOTES)],
  parameters: { waitFor: 'Release' },
  render: () => <Sample text={NOTES} language="markdown" />,
};

export const Unwrapped: StoryObj = {
  decorators: [withColors('ts', CODE)],
  parameters: { waitFor: 'retry', columns: 44 },
  render: () => <Sample text={CODE} language="ts" softWrap={false} width={44} />,
};

export const Split: StoryObj = {
  decorators: [withColors('ts', CODE)],
  parameters: { waitFor: 'retry' },
  render: function Split() {
    const [buffer] = useState(() => createEditorBuffer(CODE));
    const pane = { buffer, language: 'ts', ownCaret: true, borderStyle: 'round', height: 6 } as const;
    return (
      <Box flexDirection="column">
        <Editor {...pane} autoFocus />
        <Editor {...pane} borderTitle="The same text, with another caret" />
      </Box>
    );
  },
};

export const Empty: StoryObj = {
  render: () => <Sample text="" placeholder="Start typing" height={5} />,
  parameters: { rows: 5 },
};
