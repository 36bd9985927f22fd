import { inspect } from 'node:util';
import { type ReactNode, useMemo, useState } from 'react';
import { Box, Text, useMediaQuery } from 'tessera-tui';
import { LogBuffer, LogView, ScrollView, Tabs } from 'tessera-tui/components';
import { Controls } from './controls.js';
import { Stage, type StageProps } from './stage.js';
import type { Args, Story } from './stories.js';

const describe = (value: unknown): string =>
  inspect(value, { depth: 1, breakLength: Number.POSITIVE_INFINITY, maxArrayLength: 8, maxStringLength: 80 });

/** The args, with a callback that logs its calls for each action and each handler. A masked text stays secret. */
function withActions({ argTypes }: Story, args: Args, log: LogBuffer): Args {
  const names = Object.keys({ ...args, ...argTypes }).filter(
    (name) => argTypes[name]?.action || (/^on[A-Z]/.test(name) && typeof args[name] === 'function'),
  );
  const hide = (value: unknown): unknown => (args.mask && typeof value === 'string' ? '•••' : value);
  const logged =
    (name: string) =>
    (...values: unknown[]): unknown => {
      log.push(`${name}(${values.map(hide).map(describe).join(', ')})`);
      return (args[name] as ((...values: unknown[]) => unknown) | undefined)?.(...values);
    };
  return { ...args, ...Object.fromEntries(names.map((name) => [name, logged(name)])) };
}

/** One story: the stage, and below it the controls, the log of its callbacks and its source. */
export function Workbench(props: Omit<StageProps, 'args'>): ReactNode {
  const { story } = props;
  const [edits, setEdits] = useState<Args>({});
  const [log] = useState(() => new LogBuffer({ capacity: 1000 }));
  const args = useMemo(() => withActions(story, { ...story.args, ...edits }, log), [story, edits, log]);
  const isTall = useMediaQuery({ minHeight: 36 });

  const items = [
    {
      value: 'Controls',
      content: <Controls story={story} args={args} onChange={(name, value) => setEdits({ ...edits, [name]: value })} />,
    },
    {
      value: 'Log',
      content: <LogView buffer={log} flexGrow={1} showStatus={false} empty="No callback has been called yet." />,
    },
    {
      value: 'Source',
      content: (
        <ScrollView flexGrow={1} paddingLeft={1}>
          <Text literal>{story.source}</Text>
        </ScrollView>
      ),
    },
  ];
  return (
    <Box flexDirection="column" flexGrow={1} flexBasis={0}>
      <Stage {...props} args={args} />
      <Tabs items={items} height={isTall ? 13 : 7} marginX={1} />
    </Box>
  );
}
