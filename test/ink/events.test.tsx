/** @isolated */
// Ink is the judge: the same app is driven through both libraries, with random input and updates.
import { jest } from '@jest/globals';
import fc from 'fast-check';
import * as ink from 'ink';
import { useRef, useState } from 'react';
import * as tessera from 'tessera-tui/ink';
import { runs } from '../support/runs.js';
import { fakeStdin, fakeStdout } from './streams.js';

const of = fc.constantFrom;

beforeAll(() => jest.useFakeTimers({ doNotFake: ['setImmediate', 'nextTick', 'queueMicrotask'] }));
afterAll(() => jest.useRealTimers());

const modifiers = of('', ';1', ';2', ';3', ';5', ';9', ';65', ';2:2', ';5:3', ';33');
const sequence = fc.oneof(
  fc.integer({ min: 0, max: 127 }).map(String.fromCharCode),
  of('\x1b', '\x1b', '\x1b[', '\x1bO', 'é', 'É', '🙂', 'hello', '\r', '\x7f', '\x1b[200~', '\x1b[201~', '\x1b[?1u'),
  fc
    .tuple(
      of('[', '[', 'O', '[['),
      of('', '1', '2', '3', '4', '5', '7', '15', '27'),
      modifiers,
      of(...'ACEHMPRZad~~$^'),
    )
    .map((parts) => `\x1b${parts.join('')}`),
  fc
    .tuple(of(9, 13, 27, 32, 65, 99, 127, 1089, 55296, 57358, 57414, 57419, '97:65'), modifiers, of('', '', ';65:66'))
    .map((parts) => `\x1b[${parts.join('')}u`),
);

test('any bytes, cut into any reads, give the same inputs and keys', () => {
  const reads = fc.array(fc.tuple(fc.array(sequence, { maxLength: 3 }), fc.nat(12), of(0, 19, 20)), {
    maxLength: 30,
    size: 'max',
  });
  fc.assert(
    fc.property(reads, fc.boolean(), (reads, takesPastes) => {
      const observe = ({ render, useInput, usePaste }) => {
        const [events, stdin] = [[], fakeStdin()];
        function Listener() {
          useInput((input, key) => events.push([input, key]));
          usePaste((text) => events.push(text), { isActive: takesPastes });
          return null;
        }
        const app = render(<Listener />, {
          stdin,
          stdout: fakeStdout({ columns: 9 }),
          debug: true,
          exitOnCtrlC: false,
        });
        for (const [parts, cut, pause] of reads) {
          const characters = [...parts.join('')];
          stdin.type(characters.slice(0, cut).join(''));
          stdin.type(characters.slice(cut).join(''));
          jest.advanceTimersByTime(pause);
          events.push('read');
        }
        app.unmount();
        return events;
      };
      expect(observe(tessera)).toStrictEqual(observe(ink));
    }),
    runs(40),
  );
});

function createApp(library, events) {
  const { Box, Static, Text } = library;
  function Field({ id, ...options }) {
    const { isFocused } = library.useFocus({ id, ...options });
    return <Text>{isFocused ? `[${id}]` : id}</Text>;
  }
  return function App({ fields, listens, hasCursor }) {
    const [typed, setTyped] = useState('');
    const [done, setDone] = useState([]);
    const focus = library.useFocusManager();
    const [{ exit }, stdout, stderr] = [library.useApp(), library.useStdout(), library.useStderr()];
    library.useCursor().setCursorPosition(hasCursor ? { x: typed.length, y: 0 } : undefined);
    const actions = {
      '\r': () => setDone([...done, typed]),
      d: focus.disableFocus,
      e: focus.enableFocus,
      f: () => focus.focus('b'),
      n: focus.focusNext,
      o: () => stdout.write('out\n'),
      w: () => stderr.write('error\n'),
      q: () => exit('result'),
      '!': () => exit(new Error('failed')),
    };
    const onInput = (input) => {
      events.push([input, focus.activeId]);
      (actions[input] ?? (() => setTyped(typed + input)))();
    };
    library.useInput(onInput, { isActive: listens });
    return (
      <Box flexDirection="column" ref={useRef(null)}>
        <Static items={done}>{(item, index) => <Text key={index}>done {item}</Text>}</Static>
        <Text>{`> ${typed}`}</Text>
        {fields.map((field) => (
          <Field key={field.id} {...field} />
        ))}
      </Box>
    );
  };
}

const field = fc.record({ id: of(...'abcde'), isActive: of(true, true, false), autoFocus: of(false, false, true) });
const props = fc.record({
  fields: fc.uniqueArray(field, { selector: ({ id }) => id }),
  listens: of(true, true, false),
  hasCursor: fc.boolean(),
});
const step = fc.oneof(
  { weight: 8, arbitrary: fc.record({ type: of('\t', '\t', '\x1b[Z', '\x1b', 'x', 'yz', 'x\x7fy', ...'\rdefnow') }) },
  { weight: 3, arbitrary: fc.record({ props }) },
  fc.record({ size: fc.record({ columns: of(6, 20), rows: of(3, 5, 24) }) }),
);

test.each([
  ['with debug', { debug: true }, false],
  ['with debug on a terminal', { debug: true, kittyKeyboard: { mode: 'enabled' } }, true],
  ['in a pipe', {}, false],
  ['on a stand-in for a terminal', {}, true],
  ['on its alternate screen', { alternateScreen: true }, true],
  ['for a screen reader', { isScreenReaderEnabled: true }, true],
])('%s, an app gets the same events, and writes the same', async (_name, options, isTTY) => {
  const steps = fc.array(step, { maxLength: 20, size: 'max' });
  await fc.assert(
    fc.asyncProperty(props, steps, of('q', '!', '\x03', 'x'), async (first, steps, lastKey) => {
      async function observe(library) {
        const [events, stdin] = [[], fakeStdin()];
        const [stdout, stderr] = [fakeStdout({ columns: 20, isTTY }), fakeStdout({ columns: 20 })];
        const App = createApp(library, events);
        const streams = { stdin, stdout, stderr, interactive: isTTY, patchConsole: false };
        const app = library.render(<App {...first} />, { ...options, ...streams });
        const ended = app.waitUntilExit().catch((error) => error.message);
        const settle = async () => {
          for (let round = 0; round < 3; round++) {
            jest.advanceTimersByTime(100);
            await new Promise(setImmediate);
          }
          const writes = stdout.writes.splice(0);
          // On a terminal Ink also makes writes that hold nothing.
          const text = writes.join('').replaceAll('\x1b[?2026h\x1b[?2026l', '');
          events.push({ writes: isTTY ? text : writes, calls: stdin.calls.splice(0) });
        };
        await settle();
        for (const { type, props, size } of [...steps, { type: lastKey }]) {
          if (props) app.rerender(<App {...props} />);
          else if (size) Object.assign(stdout, size).emit('resize');
          else stdin.type(type);
          await settle();
        }
        app.unmount();
        await settle();
        return {
          events,
          errors: stderr.writes,
          ended: await ended,
          left: [...stdin.eventNames(), ...stdout.eventNames()],
        };
      }
      const expected = await observe(ink);
      expect(await observe(tessera)).toEqual(expected);
    }),
    { ...runs(12), endOnFailure: true },
  );
});
