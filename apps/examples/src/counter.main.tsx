// A counter in the style of Elm.
import { Box, Text } from 'tessera-tui';
import { KeyHints } from 'tessera-tui/components';
import { Cmd, runProgram, Sub } from 'tessera-tui/state';

type Message = 'up' | 'down' | 'auto' | 'quit';

const KEYS: Record<string, Message | undefined> = { up: 'up', down: 'down', a: 'auto', q: 'quit' };
const HINTS = [
  { keys: ['up', 'down'], label: 'count' },
  { keys: 'a', label: 'by itself' },
  { keys: 'q', label: 'quit' },
];

const count = await runProgram<{ count: number; isAuto: boolean }, Message>({
  init: { count: 0, isAuto: false },
  update(model, message) {
    if (message === 'up' || message === 'down') return { ...model, count: model.count + (message === 'up' ? 1 : -1) };
    if (message === 'auto') return { ...model, isAuto: !model.isAuto };
    return [model, Cmd.quit(message === 'quit' ? model.count : message.error)];
  },
  subscriptions: (model) => [Sub.keys((key) => KEYS[key.name]), model.isAuto && Sub.timer(250, () => 'up')],
  view: (model) => (
    <Box flexDirection="column">
      <Text>
        Count:{' '}
        <Text color="accent.primary" bold>
          {model.count}
        </Text>
      </Text>
      <KeyHints hints={HINTS} />
    </Box>
  ),
});
if (count !== undefined) console.log(`It ended at ${count}.`);
