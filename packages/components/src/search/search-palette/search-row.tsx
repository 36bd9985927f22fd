import { type AmbiguousWidth, Box, measureText, Text } from '@tessera/react';
import type { ReactNode } from 'react';
import type { Widget } from '../../widget/use-widget.js';
import type { SearchItem } from '../search-item.js';

export type RowPart = 'prefix' | 'label' | 'activeMark' | 'description' | 'hint' | 'score';

/** Where an item's description goes. */
export type DescriptionPlacement = 'inline' | 'right' | 'above' | 'below';

export interface RowLayout {
  readonly placement: DescriptionPlacement;
  /** The width at which a description in rows of its own wraps. Without one, it is cut short. */
  readonly wrapAt: number | undefined;
}

/** Keeps every offset where it is. */
export const oneLine = (text: string): string => text.replace(/[\r\n]/g, ' ');

export function rowHeight(
  { description }: SearchItem,
  { placement, wrapAt }: RowLayout,
  ambiguousWidth: AmbiguousWidth,
): number {
  if (!description || placement === 'inline' || placement === 'right') return 1;
  return 1 + (wrapAt === undefined ? 1 : measureText(oneLine(description), { width: wrapAt, ambiguousWidth }).height);
}

interface SearchRowProps extends RowLayout {
  readonly entry: SearchItem;
  readonly label: ReactNode;
  readonly score: number | undefined;
  readonly activeMark: string | false;
  readonly part: Widget<RowPart>['part'];
}

const FAINT = { color: 'text.muted', bold: false, wrap: 'truncate' } as const;
/** A description gives up all its room before the label gives up any. */
const FILL_REMAINING = { flexBasis: 0, flexGrow: 1, marginLeft: 2 } as const;

export function SearchRow({ entry, label, score, activeMark, placement, wrapAt, part }: SearchRowProps): ReactNode {
  const { prefix, hint, active } = entry;
  const style = {
    inline: FILL_REMAINING,
    right: { ...FILL_REMAINING, textAlign: 'right' } as const,
    above: undefined,
    below: undefined,
  }[placement];
  const ownRows = wrapAt === undefined ? undefined : ({ wrap: 'wrap', width: wrapAt } as const);
  const description = entry.description ? (
    <Text {...part('description', { ...FAINT, ...(style ?? ownRows) })}>{oneLine(entry.description)}</Text>
  ) : undefined;
  return (
    <Box flexDirection="column" flexGrow={1} marginRight={1}>
      {placement === 'above' && description}
      <Box>
        {prefix && <Text {...part('prefix', { flexShrink: 0, marginRight: 1 })}>{prefix}</Text>}
        <Text {...part('label', { wrap: 'truncate' })}>{label}</Text>
        {active && activeMark && (
          <Text {...part('activeMark', { color: 'success', flexShrink: 0, marginLeft: 1 })}>{activeMark}</Text>
        )}
        {(style && description) ?? <Box flexGrow={1} />}
        {hint && <Text {...part('hint', { ...FAINT, flexShrink: 0, maxWidth: '50%', marginLeft: 2 })}>{hint}</Text>}
        {score !== undefined && (
          <Text {...part('score', { ...FAINT, flexShrink: 0, marginLeft: 2 })}>{score.toFixed(2)}</Text>
        )}
      </Box>
      {placement === 'below' && description}
    </Box>
  );
}
