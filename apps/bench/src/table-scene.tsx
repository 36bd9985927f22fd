import { type ReactNode, useState } from 'react';
import { Box, Text, useInput } from 'tessera-tui';
import { type BenchApp, mount } from './harness.js';
import { range } from './range.js';

const COLORS = ['#f38ba8', '#a6e3a1', '#89b4fa', '#f9e2af', '#cba6f7', '#94e2d5', '#fab387'];

/** 940 cells that fill 200×47, all of which change text and colour with `step`. */
export function TableScene({ step }: { readonly step: number }): ReactNode {
  return range(47).map((y) => (
    <Box key={y} height={1}>
      {range(20).map((x) => (
        <Box key={x} width={10}>
          <Text color={COLORS[(x + y + step) % 7]}>
            {String(((x + 1) * (y + 3) * (step + 7) * 7919) % 99991).padStart(8)}
          </Text>
        </Box>
      ))}
    </Box>
  ));
}

function SteppedTable(): ReactNode {
  const [step, setStep] = useState(0);
  useInput(() => setStep(step + 1));
  return <TableScene step={step} />;
}

/** The yardstick for anything that changes the whole screen. Each `send('n')` is one frame of it. */
export const mountTable = (): BenchApp => mount(<SteppedTable />);
