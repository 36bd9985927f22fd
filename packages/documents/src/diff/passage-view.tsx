import { Box, type Style, Text } from '@tessera/react';
import { memo, type ReactNode } from 'react';
import type { DiffLook } from './hunk-view.js';
import type { Passage, PassageLine } from './sections.js';

const STYLES: Record<PassageLine['kind'], Style> = {
  commit: { color: 'warning' },
  field: { color: 'text.muted' },
  subject: { bold: true },
  message: {},
  text: {},
};
const SIGN_COLORS: Record<string, string | undefined> = { '+': 'success', '-': 'error', '@': 'text.muted' };
/** Deeper than this, an indent that is kept on every row would leave a narrow view no room for the text. */
const INDENT = /^ {0,8}/;

function renderLine({ kind, text, colored }: PassageLine, key: number, { part, wrap }: DiffLook): ReactNode {
  // In `--color-words` only the colours tell what has changed. Other controls must still show as marks.
  if (colored !== undefined && !/[^\P{Cc}\t]/u.test(text))
    return (
      <Text key={key} wrap={wrap} {...part(kind, {})}>
        {text === '' ? ' ' : colored.replace('\r', '')}
      </Text>
    );
  const isRule = /^(---|-- )$/.test(text);
  const style = kind === 'text' ? { color: isRule ? 'text.muted' : SIGN_COLORS[text[0]] } : STYLES[kind];
  const indent = kind === 'text' ? 0 : (INDENT.exec(text)?.[0].length ?? 0);
  return (
    <Box key={key} paddingLeft={indent}>
      <Text literal wrap={wrap} {...part(kind, style)}>
        {text.slice(indent) || ' '}
      </Text>
    </Box>
  );
}

/** A commit's heading and message, or lines that show as they are. */
export const PassageView = memo(function PassageView(props: { passage: Passage; look: DiffLook }): ReactNode {
  return props.passage.lines.map((line, index) => renderLine(line, index, props.look));
});
