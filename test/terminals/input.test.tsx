// Rows I4 and I6 to I9, in a running app. The parser's own tests have I1 to I5 and I7.
import { useState } from 'react';
import { Box, Text, useInput, usePaste } from 'tessera-tui';
import { renderTest } from 'tessera-tui/testing';
import { inPty, node, program } from '../support/pty.js';

function Prompt() {
  const [text, setText] = useState('');
  const [row, setRow] = useState(0);
  const [sent, setSent] = useState([]);
  useInput((input, key) => {
    if (key.return) setSent([...sent, `${text}@${row}`]);
    else if (key.downArrow) setRow(row + 1);
    else setText(key.backspace ? text.slice(0, -1) : text + input);
  });
  return <Text>{`${JSON.stringify(text)} sent ${sent}`}</Text>;
}

test('I4: modern keys are asked for on the screen in use, without releases, and taken back before it is left', async () => {
  const app = await renderTest(<Prompt />, { alternateScreen: true });
  await app.unmount();
  expect(app.writes().join('')).toMatch(/\x1b\[\?1049h.*\x1b\[>4;2m\x1b\[>5u.*\x1b\[<u\x1b\[>4m.*\x1b\[\?1049l/s);
});

test('I4: releases are opt-in, and reach only useInput', async () => {
  const seen = [];
  function App() {
    useInput((input, key) => seen.push(`${input} ${key.eventType}`));
    return <Box autoFocus onKeyDown={(key) => seen.push(`down ${key.name}`)} />;
  }
  const app = await renderTest(<App />, { kittyKeyboard: { flags: ['disambiguateEscapeCodes', 'reportEventTypes'] } });
  await app.send('\x1b[97u\x1b[97;1:3u');
  expect(app.writes().join('')).toContain('\x1b[>3u');
  expect(seen).toEqual(['down a', 'a press', 'a release']);
});

test.each([
  ['hello\r', '"hello" sent hello@0'],
  ['\x1b[B\x1b[B\r', '"" sent @2'],
  ['tiee\x7f\x7fếng', '"tiếng" sent'],
])('I6: each key of %j sees the state that the last one left, and all make one frame', async (input, expected) => {
  const app = await renderTest(<Prompt />);
  const frames = app.writes().length;
  await app.send(input);
  expect([app.text(), app.writes().length]).toEqual([expected, frames + 1]);
});

test('I7: a paste with newlines is one input and submits nothing', async () => {
  const app = await renderTest(<Prompt />);
  await app.paste('one\ntwo\n');
  expect(app.text()).toBe('"one\\ntwo\\n" sent');
});

test('I7: with usePaste, useInput does not get it', async () => {
  const pastes = [];
  function App() {
    usePaste((text) => pastes.push(text));
    return <Prompt />;
  }
  const app = await renderTest(<App />);
  await app.paste('one\ntwo');
  expect([pastes, app.text()]).toEqual([['one\ntwo'], '"" sent']);
});

describe('I8', () => {
  const asking = program(`
    function App() {
      const [keys, setKeys] = useState([]);
      useInput((input, key) => setKeys([...keys, key.name]));
      return <Text>{tessera.useColorScheme()} [{keys.join()}]</Text>;
    }
    render(<App />);`);

  test('a terminal that never answers holds nothing up, and keys that were typed ahead arrive', async () => {
    const app = inPty(node(asking), { replyDelay: Infinity });
    app.write('ab\rc');
    await app.shows('dark [a,b,enter,c]');
    expect(app.output).toContain('\x1b]11;?');
    app.write('\x03');
    expect(await app.exit()).toBe(0);
  });

  test('Apple Terminal is sent nothing that it would print', async () => {
    const app = inPty(node(asking), { env: { TERM_PROGRAM: 'Apple_Terminal' } });
    await app.shows('dark []');
    expect(app.output).not.toMatch(/\$p|\x1bP|\x1b\[>/);
  });
});

describe('I9', () => {
  const captures = (app) => /\x1b\[\?100[023]h/.test(app.writes().join(''));
  const button = <Box onClick={() => {}} />;

  test.each([
    ['no handler on the alternate screen', <Prompt key="a" />, { alternateScreen: true }, false],
    ['a handler inline', button, {}, false],
    ['a handler, with the mouse turned off', button, { alternateScreen: true, mouse: false }, false],
    ['a handler on the alternate screen', button, { alternateScreen: true }, true],
    ['an inline app that asks', <Prompt key="a" />, { mouse: true }, true],
  ])('%s', async (_name, element, options, expected) => {
    expect(captures(await renderTest(element, options))).toBe(expected);
  });

  test('capture ends with the last handler', async () => {
    const app = await renderTest(button, { alternateScreen: true });
    await app.rerender(<Box />);
    expect(app.writes().join('')).toContain('\x1b[?1002l');
  });

  test('a burst of the wheel costs one frame', async () => {
    const lines = Array.from({ length: 200 }, (_, index) => `line ${index}`).join('\n');
    const app = await renderTest(
      <Box height={10} overflow="scroll">
        <Text>{lines}</Text>
      </Box>,
      { alternateScreen: true },
    );
    const frames = app.writes().length;
    await app.wheel({ x: 0, y: 0 }, 30);
    expect([app.lines()[0], app.writes().length]).toEqual(['line 90', frames + 1]);
  });
});
