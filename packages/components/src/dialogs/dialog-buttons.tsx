import { Box, type BoxProps, type DOMElement, Text, useBoxMetrics, useTextWidth } from '@tessera/react';
import { createContext, type ReactNode, use, useRef } from 'react';
import { Button, type ButtonProps } from '../controls/button.js';

/** Labels as short as "OK" are padded to this, so that the buttons of a dialog look alike. */
const MIN_LABEL_WIDTH = 6;
/** In a narrower row, the padding could push a button onto a row of its own. */
const ROOMY_WIDTH = 32;

const IsRoomyContext = createContext(true);

/** The last row of a dialog, with its buttons at the right. */
export function DialogButtons({ children, ...props }: BoxProps): ReactNode {
  const ref = useRef<DOMElement>(null);
  const { width, hasMeasured } = useBoxMetrics(ref);
  return (
    <Box ref={ref} justifyContent="flex-end" columnGap={2} flexWrap="wrap" marginTop={1} {...props}>
      <IsRoomyContext value={!hasMeasured || width >= ROOMY_WIDTH}>{children}</IsRoomyContext>
    </Box>
  );
}

export function DialogButton({ children, ...props }: ButtonProps): ReactNode {
  const widthOf = useTextWidth();
  const spare = use(IsRoomyContext) && typeof children === 'string' ? MIN_LABEL_WIDTH - widthOf(children) : 0;
  const padding = spare > 0 && <Text aria-hidden>{' '.repeat(Math.ceil(spare / 2))}</Text>;
  return (
    <Button {...props}>
      {padding}
      {children}
      {padding}
    </Button>
  );
}
