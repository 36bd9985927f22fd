import { Box, type BoxProps, type ColorValue, KeymapProvider, Text } from '@tessera/react';
import { ThemeProvider } from '@tessera/theme';
import type { ReactNode } from 'react';
import type { PageOptions } from '../options.js';

export const RAIL_COLOR = 'border.unfocused';

const RAIL: BoxProps = { borderStyle: 'single', borderTop: false, borderRight: false, borderBottom: false };

interface MarkedProps {
  /** One character, or an element of that size, for the margin of the first row. */
  readonly mark?: ReactNode;
  readonly color?: ColorValue;
  /** The mark in words, for screen readers. @default it is not read */
  readonly label?: string;
  /** The colour of the line down the margin. @default no line */
  readonly rail?: ColorValue | false;
  /** Whether the rows ask a question, whose message then names the control in them. @default false */
  readonly isQuestion?: boolean;
  readonly children?: ReactNode;
}

/** Rows of a page: a margin of two columns, and the content beside it. */
export function Marked({ mark, color, label, rail, isQuestion, children }: MarkedProps): ReactNode {
  return (
    <Box flexShrink={0} minHeight={1}>
      <Box width={2} flexShrink={0} flexDirection="column" aria-hidden={label === undefined} aria-label={label}>
        {typeof mark === 'string' ? <Text color={color}>{mark}</Text> : mark}
        {rail && <Box {...RAIL} borderColor={rail} flexGrow={1} />}
      </Box>
      <Box
        flexDirection="column"
        flexGrow={1}
        flexShrink={1}
        minWidth={0}
        {...(isQuestion && { widget: 'Question', accessibleRole: 'group' })}
      >
        {children}
      </Box>
    </Box>
  );
}

/** The empty row between two blocks. */
export const Gap = (): ReactNode => <Marked rail={RAIL_COLOR} />;

/** The root of whatever shows on a page. */
export function PageRoot({ options, children }: { options: PageOptions; children: ReactNode }): ReactNode {
  const { theme, keymap } = options;
  const column = <Box flexDirection="column">{children}</Box>;
  const themed = theme ? <ThemeProvider theme={theme}>{column}</ThemeProvider> : column;
  return keymap ? <KeymapProvider keymap={keymap}>{themed}</KeymapProvider> : themed;
}
