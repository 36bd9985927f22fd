import { memo, type ReactNode, useState } from 'react';
import { Box, Text } from 'tessera-tui';
import { DiffView, Markdown } from 'tessera-tui/documents';
import type { Item } from './conversation.js';

const LOOKS = {
  prompt: { mark: '»', color: 'accent.primary' },
  notice: { mark: '■', color: 'text.muted' },
  error: { mark: '✗', color: 'error' },
};

/** A call with the count of its lines of output. A click turns it the other way than the rest. */
function ToolCall({ text, output, isUnfolded }: { text: string; output: string; isUnfolded: boolean }): ReactNode {
  const [isTurned, setTurned] = useState(false);
  const isOpen = isUnfolded !== isTurned;
  return (
    <Box flexDirection="column" aria-state={{ expanded: isOpen }}>
      <Text onClick={() => setTurned(!isTurned)}>
        <Text color="success">{isOpen ? '▾' : '▸'}</Text> <Text bold>{text}</Text>
        <Text color="text.muted"> · {output.split('\n').length} lines</Text>
      </Text>
      {isOpen && (
        <Text marginLeft={2} color="text.secondary">
          {output}
        </Text>
      )}
    </Box>
  );
}

interface ItemViewProps {
  readonly item: Item;
  readonly isStreaming: boolean;
  readonly isUnfolded: boolean;
}

/** One item of the transcript. */
export const ItemView = memo(({ item, isStreaming, isUnfolded }: ItemViewProps): ReactNode => {
  switch (item.kind) {
    case 'answer':
      return (
        <Markdown streaming={isStreaming} paddingX={2}>
          {item.text}
        </Markdown>
      );
    case 'tool':
      return <ToolCall {...item} isUnfolded={isUnfolded} />;
    case 'edit':
      return <DiffView patch={item.patch} language="ts" paddingX={2} />;
    default:
      return (
        <Box gap={1} color={LOOKS[item.kind].color}>
          <Text selectable={false}>{LOOKS[item.kind].mark}</Text>
          <Text literal bold={item.kind === 'prompt'}>
            {item.text}
          </Text>
        </Box>
      );
  }
});
