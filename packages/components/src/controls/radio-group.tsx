import { Box, Text, useKeymap } from '@tessera/react';
import type { ReactNode } from 'react';
import { emptyState } from '../collections/row-parts.js';
import { type HighlightProps, useHighlight } from '../selection/use-highlight.js';
import { useSelection } from '../selection/use-selection.js';
import { FocusMark } from '../widget/focus-mark.js';
import { useWidget, type WidgetProps } from '../widget/use-widget.js';
import type { OptionItem } from './option.js';
import { type ChoiceProps, useChoice } from './use-choice.js';
import { placeKey } from './use-option-keys.js';

/** The props of `RadioGroup`. */
export interface RadioGroupProps<Value = string>
  extends ChoiceProps<Value>,
    HighlightProps<OptionItem<Value>>,
    WidgetProps<'focusMark' | 'option' | 'mark' | 'checked' | 'label' | 'focused' | 'disabled' | 'empty'> {
  /** How the options follow each other, which also decides the arrow keys. @default 'vertical' */
  readonly orientation?: 'vertical' | 'horizontal';
  /** What stands before a label in each state. @default { on: '(●)', off: '( )' } */
  readonly marks?: { readonly on: string; readonly off: string };
}

const MARKS = { on: '(●)', off: '( )' };

/** One choice among a few that are all in view. It is one stop for Tab, and the arrows change the choice. */
export function RadioGroup<Value = string>(all: RadioGroupProps<Value>): ReactNode {
  const { options, value, defaultValue, onChange, empty, orientation = 'vertical', marks = MARKS, ...others } = all;
  const { onHighlight, ...props } = others;
  const { items, itemKeys, chosen, canChoose, choose } = useChoice(all);
  const { root, ref, isFocused, part } = useWidget('RadioGroup', props, {
    // Tab skips it while it is empty, but it keeps the focus through a reload.
    focusable: items.length > 0 || 'click',
    'aria-role': 'radiogroup',
    'aria-state': { disabled: props.disabled },
    defaultStyle: {
      selectable: false,
      ...(orientation === 'vertical' ? { flexDirection: 'column' } : { flexWrap: 'wrap', columnGap: 1 }),
    },
  });
  const { index: cursor } = useSelection({
    count: items.length,
    within: ref,
    actions: 'radioGroup',
    keys: orientation,
    wrapAround: true,
    itemKeys,
    // A choice that is cleared starts again from the first option. One that has gone leaves the cursor in its place.
    index: chosen >= 0 ? chosen : value === null ? 0 : undefined,
    onSelect: choose,
    isSelectable: canChoose,
  });
  useHighlight(onHighlight, cursor, (index) => items[index], itemKeys.keyOf);
  useKeymap(
    {
      'radioGroup.choose': {
        keys: 'space',
        label: cursor === chosen ? undefined : 'choose',
        description: 'choose',
        run: () => choose(cursor),
      },
    },
    { within: ref },
  );

  return (
    <Box {...root}>
      {items.length === 0 && emptyState(empty ?? 'No options', 0, part)}
      {items.map(({ label, disabled }, index) => {
        const [isOn, hasFocus] = [index === chosen, isFocused && index === cursor];
        const color = isOn ? 'accent.primary' : 'text.muted';
        return (
          <Box
            key={placeKey(itemKeys.keyOf, index)}
            {...part(['option', disabled && 'disabled'], { maxWidth: '100%', ...(disabled && { dimColor: true }) })}
            aria-role="radio"
            aria-state={{ checked: isOn, disabled }}
            onClick={() => choose(index)}
          >
            <FocusMark part={part} isShown={hasFocus} />
            <Text {...part(['mark', isOn && 'checked'], { color, flexShrink: 0 })} aria-hidden>
              {isOn ? marks.on : marks.off}
            </Text>
            <Text {...part(['label', hasFocus && 'focused'], { marginLeft: 1, ...(hasFocus && { bold: true }) })}>
              {label}
            </Text>
          </Box>
        );
      })}
    </Box>
  );
}
