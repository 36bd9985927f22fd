import { LogBuffer } from 'tessera-tui/components';

const messages = (buffer: LogBuffer): string[] => Array.from(buffer, ({ message }) => message);

test('it keeps the latest lines, and goes on counting after it is cleared', () => {
  const buffer = new LogBuffer({ capacity: 3 });
  for (const line of 'abcde') buffer.push(line);
  expect(messages(buffer)).toEqual(['c', 'd', 'e']);
  expect([buffer.at(0)?.sequence, buffer.at(-1)?.message, buffer.at(3)]).toEqual([2, 'e', undefined]);
  buffer.clear();
  buffer.push('f');
  expect([messages(buffer), buffer.length, buffer.total]).toEqual([['f'], 1, 6]);
});

test('each line of a message is an entry, and a long one is cut between characters', () => {
  const buffer = new LogBuffer({ maxLineLength: 4 });
  buffer.push({ level: 'error', message: 'one\r\nabc🎉d\n' });
  expect([...buffer]).toMatchObject([
    { level: 'error', message: 'one' },
    { level: 'error', message: 'abc…' },
  ]);
});

test('a burst is announced once', async () => {
  const buffer = new LogBuffer();
  const heard: number[] = [];
  const stop = buffer.subscribe(() => heard.push(buffer.length));
  for (const line of 'abc') buffer.push(line);
  await Promise.resolve();
  stop();
  buffer.push('d');
  await Promise.resolve();
  expect(heard).toEqual([3]);
});

test.each([0, 1.5, Number.NaN, Number.POSITIVE_INFINITY])('a capacity of %p is refused', (capacity) => {
  expect(() => new LogBuffer({ capacity })).toThrow('capacity must be a whole number');
});
