import { Box, type Style, Text, useKeymap, usePress } from '@tessera/react';
import { useTheme } from '@tessera/theme';
import type { ReactNode } from 'react';
import { useMarks } from '../widget/marks.js';
import { selectedStyleOf } from '../widget/selected-style.js';
import { useWidget, type WidgetProps } from '../widget/use-widget.js';

/** The props of `Button`. */
export interface ButtonProps extends WidgetProps<'label' | 'focused' | 'pressed'> {
  /** Called for Enter, Space and a click. */
  readonly onPress?: () => void;
  /** `'primary'` and `'danger'` are filled, `'secondary'` is in brackets, and `'ghost'` is bare. @default 'secondary' */
  readonly variant?: 'primary' | 'secondary' | 'danger' | 'ghost';
  /** The label: strings and `Text`s. */
  readonly children?: ReactNode;
}

const VARIANTS: Record<NonNullable<ButtonProps['variant']>, { ends: string; look: Style }> = {
  primary: { ends: '  ', look: { color: 'accent.primary', inverse: true, bold: true } },
  secondary: { ends: '[]', look: {} },
  danger: { ends: '  ', look: { color: 'error', inverse: true, bold: true } },
  ghost: { ends: '  ', look: {} },
};

/** A label of one row that does something when it is pressed. */
export function Button({ onPress, variant = 'secondary', children, ...props }: ButtonProps): ReactNode {
  const { ends, look } = VARIANTS[props.disabled ? 'secondary' : variant];
  const { root, ref, isFocused, part } = useWidget('Button', props, {
    focusable: true,
    'aria-role': 'button',
    'aria-state': { disabled: props.disabled },
    onClick: (event) => {
      event.stopPropagation();
      onPress?.();
    },
    defaultStyle: { flexShrink: 0, alignSelf: 'flex-start', maxWidth: '100%', selectable: false, ...look },
  });
  const isPressed = usePress(ref);
  useKeymap(
    { 'button.press': { keys: ['enter', 'space'], label: 'press', run: () => void onPress?.() } },
    { within: ref },
  );

  const label = part(['label', isFocused && 'focused', isPressed && 'pressed'], {
    wrap: 'truncate',
    ...(isFocused && { bold: true }),
    ...(isFocused && !look.color && { color: 'accent.primary' }),
    ...(isPressed && { inverse: !look.inverse }),
  });
  const marks = useMarks();
  // The bars of the focus stand clear of a fill, as a ring around it. Inside the label they would be inverted with it.
  const bar = (mark: string): ReactNode =>
    isFocused && (
      <Text aria-hidden inverse={false} flexShrink={0} color={look.color ? undefined : 'accent.primary'}>
        {mark}
      </Text>
    );
  const end = (text: string): ReactNode => (
    <Text aria-hidden color={look.color ? undefined : 'text.muted'}>
      {isFocused ? ' ' : text}
    </Text>
  );
  const theme = useTheme();
  const tint = isFocused && !look.color && { backgroundColor: selectedStyleOf(theme).backgroundColor };
  return (
    <Box {...root} defaultStyle={{ ...tint, ...root.defaultStyle }}>
      {bar(marks.focus)}
      <Text {...label}>
        {end(`${ends[0]} `)}
        {children}
        {end(` ${ends[1]}`)}
      </Text>
      {bar(marks.focusEnd)}
    </Box>
  );
}
