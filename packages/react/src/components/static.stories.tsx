import { useState } from 'react';
import { Static, Text, useInterval } from 'tessera-tui';
import type { Meta, StoryObj } from 'tessera-tui/testing';

export default { title: 'Core/Static', parameters: { inline: true, rows: 6, advance: 1600 } } satisfies Meta;

const PARTS = ['parser', 'layout', 'screens', 'widgets', 'effects'];

export const Tasks: StoryObj = {
  render: function Tasks() {
    const [done, setDone] = useState<number[]>([]);
    useInterval(() => setDone([...done, done.length + 1]), done.length < 40 ? 400 : null);
    return (
      <>
        <Static items={done}>
          {(task) => (
            <Text key={task}>
              <Text color="success">✓</Text> Built {PARTS[(task - 1) % PARTS.length].padEnd(8)}{' '}
              <Text color="text.muted">{120 + ((task * 137) % 400)} ms</Text>
            </Text>
          )}
        </Static>
        <Text bold>{done.length} of 40 have passed into the scrollback</Text>
      </>
    );
  },
};
