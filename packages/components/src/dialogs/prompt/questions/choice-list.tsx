import { Box, type DOMElement, Text, useTextWidth, useWindowSize } from '@tessera/react';
import { type ReactNode, type RefObject, useMemo } from 'react';
import { List, type ListProps } from '../../../data/list/list.js';
import { SHRINKS_FIRST } from '../../../sizing/shrinks-first.js';
import { type ChoiceRow, isEnabled } from './choice-rows.js';

export const DEFAULT_MAX_ROWS = 10;

interface ChoiceListProps<Value>
  extends Pick<
    ListProps<ChoiceRow<Value>>,
    'selectedIndex' | 'onSelect' | 'onActivate' | 'onItemClick' | 'onHighlight' | 'empty' | 'dimColor' | 'color'
  > {
  readonly rows: readonly ChoiceRow<Value>[];
  readonly maxRows?: number;
  /** The search field's surroundings, if there is one, which then keep the focus. */
  readonly keysWithin?: RefObject<DOMElement | null>;
  /** The box before a row and its state in words, where rows are checked. Headings can then be selected too. */
  readonly boxOf?: (row: ChoiceRow<Value>) => { readonly mark: ReactNode; readonly state: string };
}

const STYLES = {
  selected: { backgroundColor: 'default', color: 'accent.primary', bold: false, inverse: false },
  header: { color: 'text.primary' },
  match: { color: 'accent.primary', bold: true },
} as const;
/** The longest label that the hints are lined up after. */
const MAX_LABEL_COLUMN = 32;
/** In a low window, the rows that the list leaves for the rest of its question, and the least that it keeps. */
const OTHER_ROWS = 6;
const MIN_ROWS = 3;

const onOneLine = (text: string): string => text.replaceAll('\n', ' ');

/** The choices of a question, with their hints in a column. */
export function ChoiceList<Value>(props: ChoiceListProps<Value>): ReactNode {
  const { rows, maxRows = DEFAULT_MAX_ROWS, boxOf, ...list } = props;
  const widthOf = useTextWidth();
  const { rows: windowRows } = useWindowSize();
  const labelColumn = useMemo(
    () =>
      rows.reduce((widest, { label, hint }) => {
        const width = hint && label.length <= MAX_LABEL_COLUMN ? widthOf(label) : 0;
        return Math.max(widest, width);
      }, 0),
    [rows, widthOf],
  );
  return (
    <List
      {...list}
      autoFocus={!list.keysWithin}
      items={rows}
      wrapAround
      maxHeight={Math.min(maxRows, Math.max(MIN_ROWS, windowRows - OTHER_ROWS))}
      minHeight={1}
      styles={STYLES}
      describeItem={(row) => ({
        label: onOneLine(row.label),
        ranges: row.ranges,
        kind: row.isHeading && !boxOf ? 'header' : 'item',
        disabled: !isEnabled(row),
      })}
      renderItem={(row, { label }) => {
        const box = boxOf?.(row);
        return (
          <Box paddingLeft={box && row.isIndented ? 2 : 0} flexShrink={1} minWidth={0}>
            {box && (
              <Text width={4} flexShrink={0} aria-label={box.state}>
                {box.mark}
              </Text>
            )}
            <Text
              wrap="truncate"
              bold={row.isHeading}
              flexShrink={1}
              minWidth={1}
              width={row.hint ? Math.max(labelColumn, widthOf(onOneLine(row.label))) : undefined}
            >
              {label}
            </Text>
            {row.hint && (
              <Text wrap="truncate" color="text.muted" marginLeft={2} flexShrink={SHRINKS_FIRST} minWidth={1}>
                {onOneLine(row.hint)}
              </Text>
            )}
          </Box>
        );
      }}
    />
  );
}
