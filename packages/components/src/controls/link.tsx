import { Box, Text, useClipboard, useKeymap } from '@tessera/react';
import { type ReactNode, useState } from 'react';
import { useWidget, type WidgetProps } from '../widget/use-widget.js';

/** The props of `Link`. */
export interface LinkProps extends WidgetProps<'label' | 'focused' | 'notice'> {
  /** The address. Terminals that have links open it in their own way, such as by Ctrl and a click. @default none */
  readonly href?: string;
  /** Called for Enter and a click. @default copies the address */
  readonly onPress?: () => void;
  /** The text: strings and `Text`s. @default the address */
  readonly children?: ReactNode;
}

/** A link that takes the focus, to an address or to a place in the app. */
export function Link({ href, onPress, children, ...props }: LinkProps): ReactNode {
  const clipboard = useClipboard();
  const [copied, setCopied] = useState<string>();
  const press = (): void => {
    if (onPress) onPress();
    else if (href) {
      clipboard.copy(href);
      setCopied(href);
    }
  };
  const { root, ref, isFocused, part } = useWidget('Link', props, {
    focusable: true,
    'aria-role': 'link',
    'aria-state': { disabled: props.disabled },
    onClick: (event) => {
      event.stopPropagation();
      press();
    },
    onBlur: () => setCopied(undefined),
    defaultStyle: { alignSelf: 'flex-start', maxWidth: '100%', columnGap: 1, color: 'accent.primary' },
  });
  useKeymap({ 'link.press': { keys: 'enter', label: onPress ? 'open' : 'copy link', run: press } }, { within: ref });

  const label = part(['label', isFocused && 'focused'], { underline: true, ...(isFocused && { inverse: true }) });
  return (
    <Box {...root}>
      <Text {...label} href={props.disabled ? undefined : href}>
        {children ?? href}
      </Text>
      {copied !== undefined && copied === href && (
        <Text {...part('notice', { color: 'text.muted', flexShrink: 0 })}>copied</Text>
      )}
    </Box>
  );
}
