import { PassThrough } from 'node:stream';
import { type ReactNode, useEffect } from 'react';
import { Text } from 'tessera-tui';
import { type PromptOptions, prompt, useDialogResult } from 'tessera-tui/components';

/** Keys come from a terminal, and the output is a pipe, which gets the text that stays. */
function connect(): { streams: PromptOptions; answer: (keys: string) => Promise<void>; output: () => string } {
  const [stdout, stderr] = [new PassThrough(), new PassThrough()];
  let isRaw = false;
  const stdin = Object.assign(new PassThrough(), {
    isTTY: true,
    setRawMode(raw: boolean): void {
      isRaw = raw;
    },
  });
  let output = '';
  stdout.on('data', (chunk) => {
    output += chunk;
  });
  async function answer(keys: string): Promise<void> {
    do await new Promise(setImmediate);
    while (!isRaw);
    stdin.write(keys);
  }
  return { streams: { stdin, stdout, stderr, env: {}, patchConsole: false }, answer, output: () => output };
}

test('prompts take turns, and each leaves one line, without a secret', async () => {
  const { streams, answer, output } = connect();
  const name = prompt('Name?', streams);
  const secret = prompt('Token?', { ...streams, mask: true });
  const size = prompt.select('Size?', ['S', { value: 'L', label: 'Large' }], streams);
  await answer('Ada\r');
  expect(await name).toBe('Ada');
  await answer('hunter2\r');
  expect(await secret).toBe('hunter2');
  await answer('\x1b[B\r');
  expect(await size).toBe('L');
  expect(
    output()
      .split('\n')
      .filter((line) => line.startsWith('✓')),
  ).toEqual(['✓ Name? Ada', '✓ Token?', '✓ Size? Large']);
  expect(output()).not.toContain('hunter2');
});

test.each([
  ['Escape', '\x1b[27u'],
  ['Ctrl+C', '\x03'],
])('%s cancels', async (_name, key) => {
  const { streams, answer, output } = connect();
  const agrees = prompt.confirm('Go on?', streams);
  await answer(key);
  expect(await agrees).toBeUndefined();
  expect(output()).toMatch(/✗ Go on\? cancelled\n$/);
});

test('an element gives its own answer, even as it mounts, and its last frame stays', async () => {
  function Ready(): ReactNode {
    const { resolve } = useDialogResult<number>();
    useEffect(() => resolve(7), [resolve]);
    return <Text>ready</Text>;
  }
  const { streams, output } = connect();
  expect([await prompt<number>(<Ready />, streams), output()]).toEqual([7, 'ready\n']);
});

test('an element that throws rejects the prompt', async () => {
  function Broken(): ReactNode {
    throw new Error('broken');
  }
  await expect(prompt(<Broken />, connect().streams)).rejects.toThrow('broken');
});
