// Whatever an inline app goes through, history stands once and in order, and the live region equals a fresh render.
import fc from 'fast-check';
import { useState } from 'react';
import { Box, render, renderToString, Static, Text, useInput, useScreen } from 'tessera-tui';
import { needs } from '../support/needs.js';
import { until } from '../support/pty.js';
import { runs } from '../support/runs.js';
import { connect, inTmux, inXterm, stopTmux } from './inline-terminals.js';

const FOOTERS = {
  none: () => null,
  box: (typed) => (
    <Box borderStyle="round">
      <Text>{`> ${typed}`}</Text>
    </Box>
  ),
  caret: (typed) => (
    <>
      <Box borderStyle="round" cursor={{ x: 3 + typed.length, y: 1 }}>
        <Text>{`> ${typed}`}</Text>
      </Box>
      <Text>hint</Text>
    </>
  ),
};

function View({ done = [], live, footer, typed }) {
  const line = (words) => <Text key={words[0]}>{words.join(' ').replace(/w\d*7\./g, '漢字$&')}</Text>;
  return (
    <>
      <Static items={done}>{line}</Static>
      {live.map(line)}
      {FOOTERS[footer](typed)}
    </>
  );
}

const size = fc.record({ columns: fc.integer({ min: 20, max: 60 }), rows: fc.integer({ min: 6, max: 14 }) });
const count = fc.integer({ min: 1, max: 12 });
const step = fc.oneof(
  { weight: 3, arbitrary: fc.record({ grow: fc.array(count, { minLength: 1, maxLength: 9 }) }) },
  { weight: 3, arbitrary: fc.record({ resize: size }) },
  { weight: 2, arbitrary: fc.record({ finish: count }) },
  fc.record({ stream: count }),
  fc.record({ shrink: count }),
  fc.record({ print: count }),
  fc.record({ type: fc.constant('x') }),
  fc.record({ finishOnAlternate: fc.nat(3) }),
);
const scenario = fc.record({
  window: size,
  shell: fc.constantFrom(0, 3, 30),
  listens: fc.constantFrom(true, true, true, false),
  footer: fc.constantFrom(...Object.keys(FOOTERS)),
  steps: fc.array(step, { maxLength: 14, size: 'max' }),
});

async function play(open, { window, shell, listens, footer, steps }, { wraps = true } = {}) {
  const terminal = open(window);
  const { options, settled, resize } = connect(terminal, window);
  const { stdout } = options;
  let words = 0;
  const newWords = (length, letter = 'w') => Array.from({ length }, () => `${letter}${++words}.`);
  const shellLines = newWords(shell, 's');
  terminal.write(shellLines.map((line) => `${line}\r\n`).join(''));

  const state = { done: [], live: [], typed: '' };
  const printed = [];
  // Words that a resize may repeat or cut: those in both the scrollback and the window, any live one if the app cannot
  // ask, and all on a terminal that cuts rows off.
  const spoilt = new Set();
  let hooks;
  function App(props) {
    const [typed, setTyped] = useState('');
    useInput((input) => setTyped(typed + input), { isActive: listens });
    hooks = { ...useScreen(), typed };
    return <View {...props} typed={typed} footer={footer} />;
  }
  const app = render(<App {...state} />, options);

  let lines;
  const text = () => lines.join('\n').replaceAll('\0\n', '');
  const allWords = () => text().match(/[swp]\d+\./g) ?? [];
  const copies = (word) => allWords().filter((each) => each === word).length;
  function finish(length) {
    state.done = [...state.done, ...state.live.slice(0, length)];
    state.live = state.live.slice(length);
  }
  function check(hasEnded) {
    const once = (expected) => {
      const kept = expected.filter((word) => !spoilt.has(word));
      expect(allWords().filter((word) => kept.includes(word))).toEqual(kept);
    };
    const live = state.live.flat();
    once([...shellLines, ...printed]);
    once([...shellLines, ...state.done.flat(), ...(hasEnded ? live : [])]);
    if (wraps) expect([...state.done.flat(), ...live].filter((word) => copies(word) === 0)).toEqual([]);
    if (hasEnded) return;
    const { columns, rows } = stdout;
    const frame = renderToString(<View {...state} done={[]} footer={footer} />, { columns, colorDepth: 'none' });
    const fresh = frame === '' ? [] : frame.split('\n');
    const shown = text().trimEnd().split('\n');
    // Of an app that is too tall, the rows that are not yet in the scrollback show.
    const height = fresh.length <= rows ? fresh.length : { none: 0, box: 3, caret: 4 }[footer];
    expect(shown.slice(shown.length - height)).toEqual(fresh.slice(fresh.length - height));
    if (fresh.length > rows) once(live);
  }

  try {
    lines = await settled(app);
    for (const each of steps) {
      const last = state.live.at(-1);
      const isInReach = last && copies(last.at(-1)) === 1 && state.isOpen;
      if (each.grow) state.live = [...state.live, ...each.grow.map((length) => newWords(length))];
      if (each.stream && isInReach) state.live = state.live.with(-1, [...last, ...newWords(each.stream)]);
      state.isOpen = Boolean(each.grow || (isInReach && !each.shrink && !each.resize));
      if (each.shrink) state.live = state.live.slice(0, -each.shrink);
      if (each.finish) finish(each.finish);
      if (each.print) stdout.write(`${printed[printed.push(...newWords(1, 'p')) - 1]}\n`);
      if (each.type && listens && state.typed.length < 9) {
        terminal.type(each.type);
        state.typed += each.type;
        await until(() => hooks.typed === state.typed);
      }
      if (each.finishOnAlternate !== undefined) {
        hooks.setScreen('alternate');
        await app.waitUntilRenderFlush();
        finish(each.finishOnAlternate);
        app.rerender(<App {...state} />);
        hooks.setScreen('inline');
      }
      if (each.resize && (each.resize.columns !== stdout.columns || each.resize.rows !== stdout.rows)) {
        for (const word of state.live.flat()) if (copies(word) > 1 || !wraps || !listens) spoilt.add(word);
        if (!wraps) for (const word of state.done.flat()) spoilt.add(word);
        await resize(each.resize);
      }
      app.rerender(<App {...state} />);
      lines = await settled(app);
      check(false);
    }
    finish(state.live.length);
    app.rerender(<App {...state} />);
    app.unmount();
    await app.waitUntilExit();
    lines = await terminal.read();
    check(true);
  } catch (error) {
    throw new Error(`${error.message}\n${lines?.slice(Math.max(0, shell - 3)).join('\n')}`);
  } finally {
    app.unmount();
    await app.waitUntilExit();
    terminal.close();
  }
}

const holds = (open, times, options) =>
  fc.assert(
    fc.asyncProperty(scenario, (each) => play(open, each, options)),
    { ...runs(times), includeErrorInReport: true },
  );
const LONG = 3_600_000;

test('on xterm.js', () => holds(inXterm, 25), LONG);

test(
  'on a terminal that cuts rows off',
  () => holds((window) => inXterm(window, { windowsPty: { backend: 'winpty', buildNumber: 1 } }), 10, { wraps: false }),
  LONG,
);

describe('on tmux', () => {
  beforeAll(() => needs('tmux', 'sleep'));
  afterAll(stopTmux);
  test('the same holds', () => holds(inTmux, 4), LONG);
});
