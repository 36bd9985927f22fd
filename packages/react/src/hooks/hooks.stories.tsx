import { useState } from 'react';
import {
  Box,
  Text,
  useClipboard,
  useColorScheme,
  useFrame,
  useInterval,
  useMediaQuery,
  useTerminalFocus,
  useTick,
  useTimeout,
  useTitle,
  useWindowSize,
} from 'tessera-tui';
import type { Meta, StoryObj } from 'tessera-tui/testing';

export default { title: 'Core/Hooks', parameters: { columns: 36, rows: 5, advance: 2500 } } satisfies Meta;

const table = (rows: Record<string, unknown>) =>
  Object.entries(rows).map(([name, value]) => (
    <Box key={name}>
      <Text width={18} flexShrink={0} color="text.muted">
        {name}
      </Text>
      <Text bold color="accent.primary">
        {String(value)}
      </Text>
    </Box>
  ));

export const Timers: StoryObj = {
  parameters: { rows: 4 },
  render: function Timers() {
    const [state, setState] = useState({ useInterval: 0, useTimeout: 'waiting', useTick: 0, useFrame: 0 });
    useInterval(() => setState((old) => ({ ...old, useInterval: old.useInterval + 1 })), 1000);
    useTimeout(() => setState((old) => ({ ...old, useTimeout: 'done' })), 2000);
    useTick(({ count }) => setState((old) => ({ ...old, useTick: count })));
    useFrame(({ count }) => setState((old) => ({ ...old, useFrame: count })));
    return table(state);
  },
};

export const Window: StoryObj = {
  render: function Window() {
    const { columns, rows } = useWindowSize();
    const { copy } = useClipboard();
    useTitle(`Tessera ${columns}×${rows}`);
    return (
      <>
        {table({
          useWindowSize: `${columns}×${rows}`,
          useMediaQuery: useMediaQuery({ minWidth: 50 }) ? 'wide' : 'narrow',
          useColorScheme: useColorScheme(),
          useTerminalFocus: useTerminalFocus(),
        })}
        <Text underline onClick={() => copy(`${columns}×${rows}`)}>
          Click to copy the size
        </Text>
      </>
    );
  },
};
