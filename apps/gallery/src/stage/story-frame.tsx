import { type ReactNode, type Ref, useRef } from 'react';
import { Box, type DOMElement, useFocusManager, useInput } from 'tessera-tui';
import { type Theme, ThemeProvider } from 'tessera-tui/theme';

interface StoryFrameProps {
  readonly theme: Theme;
  /** An inline story grows into the scrollback, so nothing of it is cut off. */
  readonly isInline: boolean;
  /** The box that the story lies in, which tells how much room it takes. */
  readonly ref: Ref<DOMElement>;
  readonly children: ReactNode;
  /** Tab has gone past the story's last stop (1), or Shift+Tab past its first, or it has no use for an Escape (-1). */
  onLeave(step: 1 | -1): void;
}

/** What lies around a story in its own app, and hands the keys back when the story is done with them. */
export function StoryFrame({ theme, isInline, ref, children, onLeave }: StoryFrameProps): ReactNode {
  const { focusNext, focusPrevious } = useFocusManager();
  const end = useRef<DOMElement>(null);
  const step = useRef<1 | -1>(undefined);
  const isTurning = useRef(false);

  useInput(
    (_input, key) => {
      step.current = key.tab ? (key.shift ? -1 : 1) : undefined;
      if (key.escape) onLeave(-1);
    },
    { global: true },
  );
  // Tab reaches the box at the end just where it would wrap around. The box passes the focus on, as if it had.
  const turn = (): void => {
    if (isTurning.current) return;
    isTurning.current = true;
    const taken = step.current;
    step.current = undefined;
    (taken === -1 ? focusPrevious : focusNext)();
    end.current?.blur();
    isTurning.current = false;
    if (taken) onLeave(taken);
  };

  return (
    <ThemeProvider theme={theme} fill>
      <Box ref={ref} flexDirection="column" flexGrow={1} overflow={isInline ? 'visible' : 'hidden'}>
        {children}
      </Box>
      <Box ref={end} focusable aria-hidden position="absolute" onFocus={turn} />
    </ThemeProvider>
  );
}
