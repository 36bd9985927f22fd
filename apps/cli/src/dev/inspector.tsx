import { type ReactNode, useEffect, useState } from 'react';
import {
  Box,
  measureElement,
  Portal,
  type Rect,
  Text,
  useApp,
  useInterval,
  useMouse,
  useWindowSize,
} from 'tessera-tui';
import { Divider, LogView, Panel } from 'tessera-tui/components';
import type { DevSession } from './session.js';

/** The figures are sampled. Following each frame would make the next one. */
const SAMPLE_INTERVAL = 500;

/** The console, the cost of the last frame, and the element under the pointer. */
export function Inspector({ session }: { session: DevSession }): ReactNode {
  const { setMouse } = useApp();
  const { rows } = useWindowSize();
  const [frames, setFrames] = useState({ ...session.frames });
  const [pointed, setPointed] = useState<{ rect: Rect; text: string }>();

  useInterval(() => session.frames.count > frames.count + 1 && setFrames({ ...session.frames }), SAMPLE_INTERVAL);
  useEffect(() => {
    const before = setMouse(true);
    return () => void setMouse(before);
  }, [setMouse]);
  useMouse(({ target }) => {
    const rect = target.getBoundingRect();
    const { clientWidth, clientHeight } = measureElement(target);
    const scrolled =
      target.scrollHeight > clientHeight ? ` · scrolled ${target.scrollTop} of ${target.scrollHeight}` : '';
    const inside =
      clientWidth === rect.width && clientHeight === rect.height ? '' : ` · ${clientWidth}×${clientHeight} inside`;
    setPointed({
      rect,
      text: `<${target.type}${target.id ? ` id="${target.id}"` : ''}> ${rect.width}×${rect.height} at ${rect.x},${rect.y}${inside}${scrolled}`,
    });
  });

  return (
    <Portal zIndex={9000} flexDirection="column" justifyContent="flex-end" alignItems="stretch">
      {pointed && (
        <Box
          position="absolute"
          left={pointed.rect.x}
          top={pointed.rect.y}
          width={pointed.rect.width}
          height={pointed.rect.height}
          backgroundColor="#3399ff44"
          pointerEvents="none"
        />
      )}
      <Panel
        title="Inspector"
        footer="F12 closes"
        height={Math.max(6, Math.min(14, rows >> 1))}
        backgroundColor="default"
        color="default"
      >
        <Text wrap="truncate">
          frame {frames.count} · {frames.renderTime.toFixed(2)} ms · {frames.bytes} B
        </Text>
        <Text wrap="truncate" color={pointed ? 'accent.primary' : 'text.muted'}>
          {pointed?.text ?? 'Point at an element to see its layout.'}
        </Text>
        <Divider label="console" />
        <LogView
          buffer={session.console}
          flexGrow={1}
          focusable={false}
          showStatus={false}
          empty="Nothing has been logged."
        />
      </Panel>
    </Portal>
  );
}
