import { Box, Text, useBoxMetrics, useKeymap, useTextWidth } from '@tessera/react';
import { clamp } from '@tessera/support';
import { useTheme } from '@tessera/theme';
import { type ReactNode, useLayoutEffect, useMemo, useRef } from 'react';
import { emptyState } from '../collections/row-parts.js';
import { type HighlightProps, useHighlight } from '../selection/use-highlight.js';
import { useSelection } from '../selection/use-selection.js';
import { useShrinkable } from '../sizing/shrinkable.js';
import { RowViewport } from '../viewport/row-viewport.js';
import { scrollStateOf, useScrollProps } from '../viewport/use-scroll-props.js';
import { useVirtualRows } from '../viewport/use-virtual-rows.js';
import { MarkColumn } from '../widget/focus-mark.js';
import { selectedStyleOf } from '../widget/selected-style.js';
import { useWidget, type WidgetProps } from '../widget/use-widget.js';
import type { OptionItem } from './option.js';
import { type ChoiceProps, useChoice } from './use-choice.js';
import { placeKey } from './use-option-keys.js';

/** The props of `GridSelector`. */
export interface GridSelectorProps<Value = string>
  extends ChoiceProps<Value>,
    HighlightProps<OptionItem<Value>>,
    WidgetProps<'focusMark' | 'option' | 'selected' | 'checked' | 'disabled' | 'empty'> {
  /** The options in a row. @default as many as fit */
  readonly columns?: number;
  /** Called when the cursor moves to another option, which does not choose it. */
  readonly onSelect?: (option: OptionItem<Value>, index: number) => void;
  /** Gives the text of an option: strings and `Text`s, no wider than the widest label. @default its label */
  readonly renderItem?: (option: OptionItem<Value>, state: { isSelected: boolean; isChecked: boolean }) => ReactNode;
}

/** The focus mark before a label, and the tick and a space after it. */
const MARKS_WIDTH = 5;

/** One choice among many short options, in rows and columns. The arrows move a cursor, and Enter chooses. */
export function GridSelector<Value = string>(all: GridSelectorProps<Value>): ReactNode {
  const { options, value, defaultValue, onChange, empty, columns: wanted, onSelect, renderItem, ...others } = all;
  const { onHighlight, ...props } = others;
  const { items, itemKeys, chosen, canChoose, choose } = useChoice(all);
  const count = items.length;
  const { root, ref, isFocused, part } = useWidget('GridSelector', props, {
    // Tab skips it while it is empty, but it keeps the focus through a reload.
    focusable: count > 0 || 'click',
    'aria-role': 'grid',
    'aria-state': { disabled: props.disabled },
    defaultStyle: { flexDirection: 'column', flexShrink: 1, selectable: false, ...(!wanted && { width: '100%' }) },
  });
  const theme = useTheme();
  const widthOf = useTextWidth();
  const cellWidth = useMemo(
    () => items.reduce((widest, { label }) => Math.max(widest, widthOf(label)), 0) + MARKS_WIDTH,
    [items, widthOf],
  );
  // The last column is kept for the scrollbar, so that its coming does not change the number of rows.
  const room = useBoxMetrics(ref).clientWidth - 1;
  const columns = clamp(Math.floor(wanted || room / cellWidth), 1, count);

  // The cursor goes to the chosen option whenever that changes.
  const visited = useRef<OptionItem<Value>>(undefined);
  const isNewChoice = chosen >= 0 && !(visited.current && Object.is(visited.current.value, items[chosen].value));
  useLayoutEffect(() => {
    // A chosen option that is only missing for a while has not been chosen anew when it is back.
    if (chosen >= 0 || value === null) visited.current = items[chosen];
  });
  const {
    index: selected,
    moves,
    select,
  } = useSelection({
    count,
    within: ref,
    actions: 'gridSelector',
    keys: 'horizontal',
    itemKeys,
    index: isNewChoice ? chosen : undefined,
    isSelectable: canChoose,
    pageSize: () => rows.clientHeight * columns,
    onSelect: (index) => onSelect?.(items[index], index),
  });
  useHighlight(onHighlight, selected, (index) => items[index], itemKeys.keyOf);
  const keys = useMemo(() => items.map((_item, index) => itemKeys.keyOf(index)), [items]);
  const last = useRef({ keys, columns });
  useLayoutEffect(() => {
    if (count > 0) last.current = { keys, columns };
  });
  /** A row is known by its first option, and is wherever the first of its options that are left is now. */
  const findRow = (key: unknown): number => {
    const { keys: old, columns: length } = last.current;
    const start = old.indexOf(key);
    const row = start < 0 ? [key] : old.slice(start, start + length);
    return Math.floor((row.map((each) => keys.indexOf(each)).find((index) => index >= 0) ?? -1) / columns);
  };
  const rows = useVirtualRows({
    count: Math.ceil(count / columns),
    index: Math.floor(selected / columns),
    revealKey: moves,
    itemKeys: { keyOf: (row) => keys[row * columns], indexOf: findRow },
    isFocused,
  });
  useShrinkable(props);
  const moveRow = (direction: 1 | -1): void => {
    for (let row = Math.floor(selected / columns) + direction; row >= 0 && row < rows.count; row += direction) {
      const index = Math.min(row * columns + (selected % columns), count - 1);
      if (!canChoose(index)) continue;
      select(index);
      return;
    }
  };
  useKeymap(
    {
      'gridSelector.choose': { keys: ['enter', 'space'], label: 'choose', run: () => choose(selected) },
      'gridSelector.up': { keys: ['up', 'k'], description: 'up a row', run: () => moveRow(-1) },
      'gridSelector.down': { keys: ['down', 'j'], description: 'down a row', run: () => moveRow(1) },
    },
    { within: ref },
  );

  const renderCell = (index: number): ReactNode => {
    // Blanks complete the last row, so that its cells shrink as those above them do.
    if (index >= count) return <Box key={index} width={cellWidth} />;
    const item = items[index];
    const [isSelected, isChecked] = [isFocused && index === selected, index === chosen];
    const look = part(['option', isChecked && 'checked', isSelected && 'selected', item.disabled && 'disabled'], {
      width: cellWidth,
      height: 1,
      overflow: 'hidden',
      ...(isChecked && { color: 'accent.primary' }),
      ...(isSelected && selectedStyleOf(theme)),
      ...(item.disabled && { dimColor: true }),
    });
    return (
      <Box
        key={placeKey(itemKeys.keyOf, index)}
        {...look}
        aria-role="option"
        aria-state={{ selected: isSelected, checked: isChecked, disabled: item.disabled }}
        onMouseDown={() => select(index)}
        onClick={() => choose(index)}
      >
        <MarkColumn mark="selection" part={part} isShown={isSelected} />
        <Text wrap="truncate">{renderItem ? renderItem(item, { isSelected, isChecked }) : item.label}</Text>
        {isChecked && (
          <Text aria-hidden flexShrink={0} marginLeft={1}>
            ✓
          </Text>
        )}
      </Box>
    );
  };
  useScrollProps(props, scrollStateOf(rows));
  return (
    <Box {...root}>
      {count === 0 && emptyState(empty ?? 'No options', 0, part)}
      <RowViewport rows={rows} focused={isFocused}>
        {(row) => <Box>{Array.from({ length: columns }, (_, column) => renderCell(row * columns + column))}</Box>}
      </RowViewport>
    </Box>
  );
}
