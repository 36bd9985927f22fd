import { useState } from 'react';
import { Box, Text } from 'tessera-tui';
import { TextArea } from 'tessera-tui/components';
import type { Meta, StoryObj } from 'tessera-tui/testing';

const MESSAGE = `Wrap rows lazily

A paste of a megabyte wrapped every line before the first frame. Now only the rows in view are wrapped, and an edit keeps the breaks before it.`;

export default {
  title: 'Input/TextArea',
  component: TextArea,
  argTypes: { onChange: { action: true } },
  args: { borderStyle: 'round', autoFocus: true },
  parameters: { columns: 48, rows: 8 },
} satisfies Meta<typeof TextArea>;

export const Message: StoryObj<typeof TextArea> = {
  args: { borderTitle: 'Commit message', defaultValue: MESSAGE, minRows: 3, maxRows: 6 },
};

export const Scrolled: StoryObj<typeof TextArea> = {
  args: { defaultValue: `${MESSAGE}\n\n${MESSAGE}`, maxRows: 6 },
  parameters: { keys: ['up', 'shift+up', 'shift+up'] },
};

export const Chat: StoryObj = {
  render: function Chat() {
    const [sent, setSent] = useState(['Is the build green?']);
    const [text, setText] = useState('');
    const send = (message: string): void => {
      setSent([...sent.slice(-2), message]);
      setText('');
    };
    return (
      <Box flexDirection="column">
        <Text>{sent.join('\n')}</Text>
        <TextArea
          autoFocus
          borderStyle="round"
          prefix="»"
          placeholder="Reply"
          maxRows={4}
          value={text}
          onChange={setText}
          onSubmit={send}
        />
        <Text color="text.muted"> Enter sends · Shift+Enter breaks the line</Text>
      </Box>
    );
  },
  parameters: { rows: 6 },
};
