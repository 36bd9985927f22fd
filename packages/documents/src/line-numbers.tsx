import type { PartProps } from '@tessera/components';
import { Box, Text } from '@tessera/react';
import type { ReactNode } from 'react';

interface LineNumbersProps {
  /** The number of each row in view. A row that continues a line has none. */
  readonly numbers: readonly (number | undefined)[];
  /** The greatest number to leave room for. */
  readonly most: number;
  readonly current?: number;
  readonly part: (name: 'gutter' | 'currentNumber', defaultStyle?: PartProps['defaultStyle']) => PartProps;
}

/** The gutter beside the rows of a view. It adds nothing to the view's height. */
export function LineNumbers({ numbers, most, current, part }: LineNumbersProps): ReactNode {
  const digits = Math.max(2, String(most).length);
  const rows = numbers.map((number) => `${String(number ?? '').padStart(digits)}\n`);
  const at = current === undefined ? -1 : numbers.indexOf(current);
  const gutter = { color: 'code.line_number', width: digits, marginRight: 2, flexShrink: 0, selectable: false };
  return (
    <Box aria-hidden overflow="hidden" {...part('gutter', gutter)}>
      <Text position="absolute" wrap="truncate">
        {rows.slice(0, Math.max(0, at)).join('')}
        {at >= 0 && <Text {...part('currentNumber', { color: 'accent.primary', bold: true })}>{rows[at]}</Text>}
        {rows.slice(at + 1).join('')}
      </Text>
    </Box>
  );
}
