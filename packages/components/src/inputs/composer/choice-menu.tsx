import { Box, type DOMElement, type KeyAction, Text, useKeymap, useTextWidth } from '@tessera/react';
import { useTheme } from '@tessera/theme';
import type { ReactNode, RefObject } from 'react';
import { highlight, MATCH } from '../../search/matching/highlight.js';
import type { MatchRange } from '../../search/matching/match-ranges.js';
import { type SelectionModel, useSelection } from '../../selection/use-selection.js';
import { RowViewport } from '../../viewport/row-viewport.js';
import { useVirtualRows } from '../../viewport/use-virtual-rows.js';
import { SELECTION_MARK } from '../../widget/marks.js';
import { selectedStyleOf } from '../../widget/selected-style.js';
import type { Widget } from '../../widget/use-widget.js';
import type { MenuPart } from './composer-props.js';

export interface Choice {
  readonly label: string;
  readonly description?: string;
  readonly disabled?: boolean;
  readonly ranges?: readonly MatchRange[];
}

/** What the menus get from the composer. */
export interface MenuProps {
  readonly part: Widget<MenuPart>['part'];
  readonly maxRows: number;
}

interface ChoiceMenuProps extends MenuProps {
  /** The text field that keeps the focus. */
  readonly within: RefObject<DOMElement | null>;
  readonly count: number;
  readonly getChoice: (index: number) => Choice;
  /** The choices are for an earlier query. They stay, so that the menu does not flicker, but cannot be taken. */
  readonly isStale?: boolean;
  readonly onTake: (index: number) => void;
  readonly moreActions?: (selection: SelectionModel) => Record<string, KeyAction>;
}

/** Keeps every offset where it is. */
const oneLine = (text: string): string => String(text).replace(/[\r\n\t]/g, ' ');

/** Choices of one row each, which are moved through and taken from a text field. */
export function ChoiceMenu(props: ChoiceMenuProps): ReactNode {
  const { within, count, getChoice, isStale = false, part } = props;
  const isSelectable = (index: number): boolean => !getChoice(index).disabled;
  const selection = useSelection({
    count,
    within,
    actions: 'composer',
    keys: 'search',
    wrapAround: true,
    isSelectable,
  });
  const rows = useVirtualRows({ count, index: selection.index });
  const take = (index: number): void => {
    if (!isStale && isSelectable(index)) props.onTake(index);
  };
  useKeymap(
    {
      'composer.choose': {
        keys: ['tab', 'enter'],
        label: 'choose',
        enabled: selection.index >= 0,
        run: () => take(selection.index),
      },
      ...props.moreActions?.(selection),
    },
    { within, beforeInput: true },
  );

  const theme = useTheme();
  const widthOf = useTextWidth();
  const inView = Array.from({ length: rows.end - rows.top }, (_, row) => getChoice(rows.top + row));
  const labelWidth = Math.max(0, ...inView.map((each) => (each.description ? widthOf(oneLine(each.label)) : 0)));
  const row = (index: number): ReactNode => {
    const { label, description, disabled, ranges } = getChoice(index);
    const isSelected = index === selection.index && !isStale;
    const look = isSelected ? selectedStyleOf(theme) : disabled || isStale ? { color: 'text.muted' } : undefined;
    return (
      <Box
        aria-role="option"
        aria-state={{ selected: isSelected, disabled }}
        {...part(['item', isSelected && 'selected'], look)}
        height={1}
        flexShrink={0}
        onClick={() => take(index)}
      >
        <Text aria-hidden selectable={false} width={2} flexShrink={0}>
          {isSelected ? SELECTION_MARK : ''}
        </Text>
        <Text wrap="truncate" width={description ? labelWidth : undefined}>
          {highlight(oneLine(label), ranges, part('match', MATCH))}
        </Text>
        {description && (
          <Text
            {...part('description', { color: isSelected ? undefined : 'text.muted', bold: false, wrap: 'truncate' })}
            flexBasis={0}
            flexGrow={1}
            marginLeft={2}
          >
            {oneLine(description)}
          </Text>
        )}
      </Box>
    );
  };
  return (
    <RowViewport
      rows={rows}
      aria-role="listbox"
      aria-state={{ busy: isStale }}
      {...part('menu')}
      height={Math.min(count, props.maxRows)}
      flexGrow={0}
    >
      {row}
    </RowViewport>
  );
}
