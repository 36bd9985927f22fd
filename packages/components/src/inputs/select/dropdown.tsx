import { Box, Text, useKeymap, useTextWidth } from '@tessera/react';
import { useTheme } from '@tessera/theme';
import { type ReactNode, use, useMemo, useState } from 'react';
import { type Option, type OptionItem, toOptionItem } from '../../controls/option.js';
import { useOptionKeys } from '../../controls/use-option-keys.js';
import type { ListItem } from '../../data/list/list-item.js';
import { MENU_STYLE, Menu, type MenuListProps, widestOf } from '../../overlays/menu/menu.js';
import type { HighlightProps } from '../../selection/use-highlight.js';
import { FocusMarkedContext } from '../../widget/focus-mark.js';
import { useMarks } from '../../widget/marks.js';
import { selectedStyleOf } from '../../widget/selected-style.js';
import { useWidget, type WidgetProps } from '../../widget/use-widget.js';

/** What `Select` and `MultiSelect` both take. */
export interface SelectBaseProps<Value>
  extends WidgetProps<'value' | 'placeholder' | 'count' | 'arrow' | 'menu'>,
    HighlightProps<OptionItem<Value>>,
    MenuListProps {
  /** The choices: strings, or values with labels. */
  readonly options: readonly Option<Value>[];
  /** Shown while nothing is chosen. @default 'Select…' */
  readonly placeholder?: string;
}

interface DropdownProps<Value> extends SelectBaseProps<Value> {
  readonly name: 'Select' | 'MultiSelect';
  /** What shows for each option. */
  readonly items: readonly ListItem[];
  /** The indexes of the items that are chosen. */
  readonly chosen: readonly number[];
  readonly onChoose: (index: number) => void;
}

/** The closed field of both selects, and the list that it opens. */
export function Dropdown<Value>({
  name,
  items,
  chosen,
  onChoose,
  placeholder = 'Select…',
  ...others
}: DropdownProps<Value>): ReactNode {
  const { options, onHighlight, maxRows, listProps, 'aria-label': label, ...props } = others;
  const widthOf = useTextWidth();
  const isMarked = use(FocusMarkedContext);
  const keyOf = useOptionKeys(useMemo(() => options.map(toOptionItem<Value>), [options]));
  const isMultiple = name === 'MultiSelect';
  const [isOpen, setOpen] = useState(false);
  if (isOpen && props.disabled) setOpen(false);
  const text = chosen.map((index) => items[index].label).join(', ');
  const shown = (chosen.length > 0 ? text : placeholder).replaceAll('\n', ' ');
  const { root, ref, isFocused, part } = useWidget(name, props, {
    focusable: true,
    'aria-role': 'combobox',
    accessibleName: label ?? '',
    accessibleValue: text,
    'aria-label': label ? `${label}, ${shown}` : shown,
    'aria-state': { expanded: isOpen, multiselectable: isMultiple, disabled: props.disabled },
    onClick: (event) => {
      event.stopPropagation();
      setOpen(true);
    },
    defaultStyle: { alignSelf: 'flex-start', maxWidth: '100%', overflowX: 'hidden', selectable: false },
  });
  useKeymap(
    { 'select.open': { keys: ['enter', 'space', 'down'], label: 'open', run: () => setOpen(true) } },
    { within: ref },
  );

  // The field keeps one width whatever is chosen, so that nothing beside it moves.
  const width = Math.max(
    useMemo(() => widestOf(items, widthOf), [items, widthOf]),
    widthOf(placeholder),
  );
  const edge = { color: isFocused ? 'accent.primary' : 'text.muted', bold: isFocused, flexShrink: 0 };
  const textPart =
    chosen.length > 0 ? part('value', { bold: isFocused }) : part('placeholder', { color: 'text.muted', italic: true });
  const marks = useMarks();
  const [start, end] = isFocused && !isMarked ? [marks.focus, marks.focusEnd] : '[]';
  const close = (): void => setOpen(false);
  const theme = useTheme();
  const tint = isFocused && { backgroundColor: selectedStyleOf(theme).backgroundColor };
  return (
    <Box {...root} defaultStyle={{ ...tint, ...root.defaultStyle }}>
      <Text {...part('arrow', edge)}>{start} </Text>
      <Text wrap="truncate" width={width} flexGrow={1} {...textPart}>
        {shown}
      </Text>
      {isMultiple && (
        <Text {...part('count', { color: 'text.muted', flexShrink: 0 })}>
          {String(chosen.length > 1 ? chosen.length : '').padStart(String(items.length).length + 1)}
        </Text>
      )}
      <Text {...part('arrow', edge)}>
        {' '}
        {isOpen ? '▴' : '▾'} {end}
      </Text>
      {isOpen && (
        <Menu
          position={{ anchor: ref, matchWidth: 'min' }}
          frame={part('menu', MENU_STYLE)}
          {...{ items, maxRows, listProps }}
          keyOf={keyOf}
          onHighlight={
            onHighlight && ((index) => onHighlight(index < 0 ? undefined : toOptionItem(options[index]), index))
          }
          defaultIndex={chosen[0]}
          onClose={close}
          onDone={isMultiple ? close : undefined}
          onChoose={(index) => {
            if (!isMultiple) close();
            onChoose(index);
          }}
        />
      )}
    </Box>
  );
}
