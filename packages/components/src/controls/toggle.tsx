import { Box, Text, useKeymap } from '@tessera/react';
import type { ReactNode } from 'react';
import { FocusMark } from '../widget/focus-mark.js';
import { useControlled } from '../widget/use-controlled.js';
import { useWidget, type WidgetProps } from '../widget/use-widget.js';

/** What `Checkbox` and `Switch` both take. */
export interface ToggleProps extends WidgetProps<'focusMark' | 'mark' | 'checked' | 'label' | 'focused'> {
  /** Whether it is on, if you keep that. */
  readonly value?: boolean;
  /** Whether it starts on, if it keeps that itself. @default false */
  readonly defaultValue?: boolean;
  /** Called when the user turns it on or off. */
  readonly onChange?: (value: boolean) => void;
  /** The label: strings and `Text`s. */
  readonly children?: ReactNode;
}

interface ToggleKind {
  readonly name: string;
  readonly role: 'checkbox' | 'switch';
  readonly marks: { readonly on: string; readonly off: string };
  /** The mark for a state that is neither on nor off, while it is in that state. */
  readonly mixedMark?: string;
}

/** A mark and a label that Space or a click turns on and off. Enter is left for a form to submit with. */
export function Toggle(all: ToggleProps & { readonly kind: ToggleKind }): ReactNode {
  const { kind, value, defaultValue = false, onChange, children, ...props } = all;
  const [isOn, setOn] = useControlled(value, defaultValue, onChange);
  const isMixed = kind.mixedMark !== undefined;
  // From a mixed state the way is always to on, which is news even if the value was on already.
  const toggle = (): void => (isMixed && isOn ? onChange?.(true) : setOn(!isOn));
  const { root, ref, isFocused, part } = useWidget(kind.name, props, {
    focusable: true,
    'aria-role': kind.role,
    'aria-state': { checked: isOn && !isMixed, disabled: props.disabled },
    onClick: toggle,
    defaultStyle: { alignSelf: 'flex-start', maxWidth: '100%', selectable: false },
  });
  useKeymap({ [`${kind.role}.toggle`]: { keys: 'space', label: 'toggle', run: toggle } }, { within: ref });

  const color = isOn || isMixed ? 'accent.primary' : 'text.muted';
  return (
    <Box {...root}>
      <FocusMark part={part} isShown={isFocused} />
      <Text {...part(['mark', isOn && 'checked'], { color, flexShrink: 0 })} aria-hidden={!isMixed} aria-label="mixed">
        {kind.mixedMark ?? (isOn ? kind.marks.on : kind.marks.off)}
      </Text>
      {children !== undefined && (
        <Text {...part(['label', isFocused && 'focused'], { marginLeft: 1, ...(isFocused && { bold: true }) })}>
          {children}
        </Text>
      )}
    </Box>
  );
}
