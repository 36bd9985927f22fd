import { Box, Text } from '@tessera/react';
import { useTheme } from '@tessera/theme';
import type { ReactNode } from 'react';
import { JUSTIFY } from '../sizing/justify.js';
import { ShrinkContext, useShrinkableContainer } from '../sizing/shrinkable.js';
import { type PartProps, useWidget, type WidgetProps } from '../widget/use-widget.js';
import { asElement } from './as-element.js';
import { splitProps } from './split-props.js';
import { focusedTitleColor } from './title-color.js';

/** The props of `Panel`. Those that arrange children, such as `padding` and `gap`, apply to its body. */
export interface PanelProps extends WidgetProps<'title' | 'body' | 'footer'> {
  /** Text, or `Text`s, set into the top border and cut to fit. @default none */
  readonly title?: ReactNode;
  /** Where the title sits. @default 'left' */
  readonly titleAlign?: 'left' | 'center' | 'right';
  /** Text, or `Text`s, set into the bottom border and cut to fit. @default none */
  readonly footer?: ReactNode;
  /** Where the footer sits. @default 'right' */
  readonly footerAlign?: 'left' | 'center' | 'right';
  readonly children?: ReactNode;
}

function caption(content: ReactNode, side: 'top' | 'bottom', align: keyof typeof JUSTIFY, part: PartProps): ReactNode {
  if (!content && content !== 0) return null;
  const blank = { flexShrink: 0, 'aria-hidden': true } as const;
  return (
    <Box
      position="absolute"
      {...{ [side]: -1 }}
      left={1}
      right={1}
      height={1}
      overflow="hidden"
      justifyContent={JUSTIFY[align]}
      selectable={false}
    >
      <Text {...blank}> </Text>
      <Text wrap="truncate" zIndex={1} {...part}>
        {content}
      </Text>
      {/* A cut before a wide character leaves the last cell of the text empty, and the border must not show there. */}
      <Text {...blank} marginLeft={-1}>
        {'  '}
      </Text>
    </Box>
  );
}

/** A frame with a title and a footer, which lights up while the focus is in it. */
export function Panel({
  title,
  titleAlign = 'left',
  footer,
  footerAlign = 'right',
  children,
  ...props
}: PanelProps): ReactNode {
  const [inner, outer] = splitProps(props);
  const { root, part, isFocused } = useWidget('Panel', outer, { 'aria-role': 'region' });
  const borderColor = isFocused ? 'border.focused' : 'border.unfocused';
  const theme = useTheme();
  const titleStyle = isFocused ? { color: focusedTitleColor(theme), bold: true } : undefined;
  const [shrinks, registerShrinkable] = useShrinkableContainer(props);
  const frame = { borderStyle: 'round', borderColor, flexDirection: 'column' } as const;
  return (
    <Box {...root} defaultStyle={{ ...frame, ...(shrinks && { flexShrink: 1 }), ...root.defaultStyle }}>
      {caption(title, 'top', titleAlign, part('title', titleStyle))}
      <Box
        {...part('body', { flexDirection: 'column', flexGrow: 1, paddingX: 1, overflow: 'hidden' })}
        {...inner}
        scrollsForWidget
      >
        <ShrinkContext value={registerShrinkable}>{asElement(children)}</ShrinkContext>
      </Box>
      {caption(footer, 'bottom', footerAlign, part('footer', { color: 'text.muted' }))}
    </Box>
  );
}
