import { createRef, useEffect, useLayoutEffect, useRef, useState } from 'react';
import {
  Box,
  Canvas,
  measureElement,
  Newline,
  Portal,
  renderToString,
  Spacer,
  Static,
  Text,
  Transform,
  useBoxMetrics,
} from 'tessera-tui';
import { renderTest } from 'tessera-tui/testing';

const draw = (element, columns = 12) => renderToString(element, { columns, colorDepth: 'none' }).split('\n');
const ab = [<Text key="a">a</Text>, <Text key="b">b</Text>];

describe('Box', () => {
  test.each([
    [{}, ['ab']],
    [{ flexDirection: 'column-reverse', gap: 1 }, ['b', '', 'a']],
    [{ justifyContent: 'space-between' }, ['a          b']],
    [{ justifyContent: 'flex-end', width: '50%' }, ['    ab']],
    [{ padding: 1, paddingLeft: 3, marginX: 1 }, ['', '    ab', '']],
    [{ height: 3, alignItems: 'center', columnGap: 2 }, ['', 'a  b', '']],
    [{ width: 1, flexWrap: 'wrap', height: 4, alignContent: 'flex-end' }, ['', '', 'a', 'b']],
    [{ width: 4, aspectRatio: 2 }, ['ab', '']],
    [{ minHeight: 2, position: 'relative', left: 2 }, ['  ab', '']],
    [{ display: 'none' }, ['']],
    [{ borderStyle: 'double', maxWidth: 5 }, ['╔═══╗', '║ab ║', '╚═══╝']],
    [{ borderStyle: 'round', borderTop: false, borderRight: false, width: 4 }, ['│ab', '╰───']],
    [{ borderStyle: 'single', borderTitle: 'a long title' }, ['┌─ a lon… ─┐', '│ab        │', '└──────────┘']],
    [
      { borderStyle: 'bold', borderTitle: '日', borderTitleAlign: 'right' },
      ['┏━━━━━ 日 ━┓', '┃ab        ┃', '┗━━━━━━━━━━┛'],
    ],
    [
      {
        width: 4,
        borderStyle: {
          topLeft: '1',
          top: '2',
          topRight: '3',
          right: '4',
          bottomRight: '5',
          bottom: '6',
          bottomLeft: '7',
          left: '8',
        },
      },
      ['1223', '8ab4', '7665'],
    ],
    [{ width: 1, overflowX: 'hidden', contentOffsetX: 1, flexWrap: 'nowrap' }, ['b']],
    [{ flexDirection: 'column', height: 1, overflow: 'hidden', contentOffsetY: 1 }, ['b']],
    [{ flexDirection: 'column', height: 1, overflow: 'scroll', scrollTop: 99 }, ['b']],
  ])('with %j', (props, expected) => {
    expect(draw(<Box {...props}>{ab}</Box>)).toEqual(expected);
  });

  test('a Spacer pushes its siblings apart, and a Text without children makes no gap', () => {
    expect(
      draw(
        <Box gap={1}>
          <Text />
          {ab}
          <Spacer />
          <Text>c</Text>
        </Box>,
      ),
    ).toEqual(['a b        c']);
  });

  test('in a column, only a child that grows or clips gives up rows', () => {
    const body = (
      <Box flexGrow={1} overflow="hidden">
        <Text>{'1\n2\n3\n4'}</Text>
      </Box>
    );
    expect(
      draw(
        <Box flexDirection="column" height={4}>
          <Text>top</Text>
          {body}
          <Text>bottom</Text>
        </Box>,
      ),
    ).toEqual(['top', '1', '2', 'bottom']);
  });

  test('zIndex decides among siblings', () => {
    const layers = (zIndex) => (
      <Box>
        <Text zIndex={zIndex}>under</Text>
        <Text position="absolute">ov</Text>
      </Box>
    );
    expect([draw(layers(0)), draw(layers(1))]).toEqual([['ovder'], ['under']]);
  });

  test('its text style is inherited, and its background ends at its border', async () => {
    const app = await renderTest(
      <Box color="red" bold backgroundColor="blue" borderStyle="single" borderTopColor="green">
        <Text>a</Text>
        <Text bold={false}>b</Text>
      </Box>,
    );
    expect([app.cell(0, 0), app.cell(0, 1), app.cell(1, 1), app.cell(2, 1), app.cell(9, 1)]).toMatchObject([
      { color: 'green', backgroundColor: undefined },
      { color: 'red', bold: false },
      { color: 'red', bold: true, backgroundColor: 'blue' },
      { bold: false },
      { backgroundColor: 'blue' },
    ]);
  });

  test.each([{ backgroundColor: '#ffffff', opacity: 0.5 }, { backgroundColor: 'rgba(255, 255, 255, 0.5)' }])(
    'with %j, what is below shows through',
    async (props) => {
      const app = await renderTest(
        <Box backgroundColor="#000000">
          <Text color="#ff0000">日a</Text>
          <Box position="absolute" width={3} height={1} {...props} />
        </Box>,
      );
      expect([app.cell(0, 0), app.cell(2, 0)]).toMatchObject([
        { char: '日' },
        { char: 'a', color: '#ff8080', backgroundColor: '#808080' },
      ]);
    },
  );
});

describe('Text', () => {
  test.each([
    [{ wrap: 'hard' }, ['one two thre', 'e four']],
    [{ wrap: 'truncate' }, ['one two thr…']],
    [{ wrap: 'truncate-middle' }, ['one tw… four']],
    [{ wrap: 'truncate-start' }, ['… three four']],
    [{ textAlign: 'right' }, ['     one two', '  three four']],
    [{ textAlign: 'center' }, ['  one two', ' three four']],
    [{ textAlign: 'justify' }, ['one      two', 'three four']],
  ])('with %j', (props, expected) => {
    expect(draw(<Text {...props}>one two three four</Text>)).toEqual(expected);
  });

  test('holds numbers, other Texts and Newlines', () => {
    expect(
      draw(
        <Text>
          {1}
          <Text>
            {2}
            {false}
          </Text>
          <Newline count={2} />
          {3n}
        </Text>,
      ),
    ).toEqual(['12', '', '3']);
  });

  test('has every attribute', async () => {
    const all = {
      bold: true,
      dimColor: true,
      italic: true,
      underline: true,
      strikethrough: true,
      inverse: true,
      blink: true,
      hidden: true,
    };
    const app = await renderTest(
      <Text {...all} color="ansi256(99)" backgroundColor="#0a0">
        x
        <Text underline="curly" href="https://example.com/é">
          y
        </Text>
      </Text>,
    );
    expect(app.cell(0, 0)).toMatchObject({ ...all, color: 'ansi256(99)', backgroundColor: '#00aa00' });
    expect(app.writes().join('')).toMatch(/4:3m\x1b\]8;id=\w+;https:\/\/example\.com\/%C3%A9\x1b\\y/);
  });

  test('colour codes style that Text alone, and a reset goes back to its own style', async () => {
    const app = await renderTest(
      <Box>
        <Text color="blue">{'\x1b[1;38;2;1;2;3ma\x1b[0mb\x1b[31mc'}</Text>
        <Text>d</Text>
      </Box>,
    );
    expect([0, 1, 2, 3].map((x) => app.cell(x, 0))).toMatchObject([
      { color: '#010203', bold: true },
      { color: 'blue', bold: false },
      { color: 'red' },
      { color: undefined },
    ]);
  });
});

describe('Transform', () => {
  test('gets each wrapped line with its colour codes and its index', () => {
    const seen = [];
    const transform = (line, index) => seen.push(line) && `${index}${line}`;
    expect(
      draw(
        <Transform transform={transform}>
          <Text color="red">one two three</Text>
        </Transform>,
      ),
    ).toEqual(['0one two', '1three']);
    expect(seen[1]).toBe('\x1b[31mthree\x1b[39m');
  });

  test('inside a Text, it takes part in wrapping', () => {
    expect(
      draw(
        <Text>
          a <Transform transform={(line) => `${line} ${line}`}>double</Transform>
        </Text>,
      ),
    ).toEqual(['a double', 'double']);
  });
});

describe('Static', () => {
  const view = (items, live) => (
    <>
      <Text>{live}</Text>
      <Static items={items}>{(item) => <Text key={item}>{item}</Text>}</Static>
    </>
  );

  test('writes each item once, above the rest, even between frames', async () => {
    function App() {
      const [items, setItems] = useState([]);
      useEffect(() => void (items.length < 5 && setItems([...items, `item ${items.length}`])), [items]);
      return view(items, 'live');
    }
    const app = await renderTest(<App />, { rows: 4 });
    expect([app.scrollback(), app.lines()]).toEqual([
      ['item 0', 'item 1', 'item 2'],
      ['item 3', 'item 4', 'live', ''],
    ]);
  });

  test('on the alternate screen it shows after exit', async () => {
    const app = await renderTest(view(['done'], 'live'), { alternateScreen: true });
    expect(app.text()).toBe('live');
    await app.unmount();
    expect(app.text()).toBe('done');
  });

  test('comes first in a string', () => {
    expect([draw(view(['a', 'b'], 'live')), draw(view(['a']))]).toEqual([['a', 'b', 'live'], ['a']]);
  });
});

describe('Portal', () => {
  test('escapes the clip around it, and goes with what hides it', async () => {
    const view = (display) => (
      <Box height={1} width={3} overflow="hidden" display={display}>
        <Text>abc</Text>
        <Portal justifyContent="center" alignItems="center">
          <Text>over</Text>
        </Portal>
      </Box>
    );
    const app = await renderTest(view('flex'), { columns: 10, rows: 3, alternateScreen: true });
    expect(app.lines()).toEqual(['abc', '   over', '']);
    await app.rerender(view('none'));
    expect(app.text()).toBe('');
  });

  test('inline it adds the rows that it needs, and never reaches the scrollback', async () => {
    const view = (rows, open) => (
      <>
        <Text>{Array(rows).fill('app').join('\n')}</Text>
        {open && (
          <Portal>
            <Text>{'P\nP\nP'}</Text>
          </Portal>
        )}
      </>
    );
    const app = await renderTest(view(1, true), { rows: 4 });
    expect(app.lines()).toEqual(['Ppp', 'P', 'P', '']);
    await app.rerender(view(7, true));
    expect([app.scrollback(), app.lines()]).toEqual([
      ['app', 'app', 'app'],
      ['Ppp', 'Ppp', 'Ppp', 'app'],
    ]);
  });
});

describe('Canvas', () => {
  test('paints inside its border and padding, and takes any coordinates', () => {
    const paint = (surface) => {
      surface.text(-1, 0, 'abcdefgh\n日本語');
      surface.text(0, 2, `${surface.width}x${surface.height} and more`, { maxColumns: 4 });
      for (const far of [1e15, -1e15, Number.NaN, Infinity]) surface.text(far, far, 'x');
      surface.fill({ x: 1e9, y: -1e9, width: 1e12, height: 1e12 }, 'red');
    };
    expect(draw(<Canvas width={8} height={5} borderStyle="single" paddingX={1} paint={paint} />)).toEqual([
      '┌──────┐',
      '│ bcde │',
      '│  本  │',
      '│ 4x3… │',
      '└──────┘',
    ]);
  });

  test('is told what is visible, and is not painted while it is not', async () => {
    const calls = [];
    const paint = ({ visible, text }) => {
      calls.push(visible);
      for (let y = visible.y; y < visible.y + visible.height; y++) text(0, y, `item ${y}`);
    };
    const view = (top) => (
      <Box height={2} flexDirection="column" overflow="scroll" scrollTop={top}>
        <Canvas height={1_000_000} paint={paint} />
        <Text>{'the\nend'}</Text>
      </Box>
    );
    const app = await renderTest(view(999_998), { columns: 20 });
    expect(app.text()).toBe('item 999998\nitem 999999');
    await app.rerender(view(1_000_000));
    expect([app.text(), calls]).toEqual(['the\nend', [{ x: 0, y: 999_998, width: 20, height: 2 }]]);
  });
});

describe('measuring', () => {
  test('measureElement works in a layout effect, and gives zeros through an old ref', async () => {
    const ref = createRef();
    let measured;
    function App() {
      useLayoutEffect(() => {
        measured = measureElement(ref.current);
      });
      return (
        <Box padding={1}>
          <Box ref={ref} marginLeft={2} borderStyle="single">
            <Text>abc</Text>
          </Box>
        </Box>
      );
    }
    const app = await renderTest(<App />);
    expect(measured).toEqual({ x: 3, y: 1, width: 5, height: 3, clientWidth: 3, clientHeight: 1 });
    const old = ref.current;
    await app.unmount();
    expect(Object.values(measureElement(old))).toEqual([0, 0, 0, 0, 0, 0]);
  });

  test('useBoxMetrics is right in the first frame and after a resize', async () => {
    function App() {
      const ref = useRef(null);
      const { width, hasMeasured } = useBoxMetrics(ref);
      return (
        <Box ref={ref}>
          <Text>{hasMeasured ? width : 'unknown'}</Text>
        </Box>
      );
    }
    const app = await renderTest(<App />, { columns: 30 });
    expect(app.writes().join('')).not.toContain('unknown');
    await app.resize(20, 5);
    expect(app.text()).toBe('20');
  });
});

describe('misuse', () => {
  test.each([
    [<Box key="a">loose</Box>, 'The text "loose" must be inside a <Text>.'],
    [
      <Text key="a">
        <Box />
      </Text>,
      '<Box> cannot be inside <Text>',
    ],
    [<div key="a" />, '<div> is not an element of the terminal'],
  ])('throws a clear error (%#)', async (element, message) => {
    expect(() => renderToString(element)).toThrow(message);
    await expect(renderTest(element)).rejects.toThrow(message);
  });

  test.each([
    [{ color: 'bleu' }, 'The colour "bleu" is unknown', 'x'],
    [{ width: Number.NaN }, 'width must be a finite number or a percentage, so NaN is ignored', 'x'],
    [{ padding: 'wide' }, 'padding must be a finite number', 'x'],
    [{ flexDirection: 'sideways' }, 'flexDirection must be one of row, column', 'x'],
    [{ borderStyle: 'wavy', width: 3 }, 'The border "wavy" is unknown', '┌─┐\n│x│\n└─┘'],
  ])('%j is reported once, and has a fallback', async (props, message, expected) => {
    const view = (key) => (
      <Box key={key} {...props}>
        <Text>x</Text>
      </Box>
    );
    const app = await renderTest(view(1), { columns: 200 });
    await app.rerender(view(2));
    const [warning, ...frame] = app.text().split('\n');
    expect([warning, frame.join('\n')]).toEqual([expect.stringContaining(message), expected]);
  });
});

describe('a crowded row', () => {
  const words = 'word '.repeat(8).trim();

  test.each(['✔', '日', '->'])('keeps a short %s whole beside text that wraps or is cut', (mark) => {
    expect(
      draw(
        <Box gap={1}>
          <Text>{mark}</Text>
          <Text>{words}</Text>
        </Box>,
        24,
      )[0],
    ).toMatch(new RegExp(`^${mark} word`));
    expect(
      draw(
        <Box gap={1}>
          <Text>{mark}</Text>
          <Text wrap="truncate">{words}</Text>
        </Box>,
        24,
      ),
    ).toHaveLength(1);
  });

  test('loses no word in a Static', async () => {
    const app = await renderTest(
      <Static items={[1]}>
        {(key) => (
          <Box key={key}>
            <Text flexShrink={0}>[info] </Text>
            <Text>{words}</Text>
          </Box>
        )}
      </Static>,
      { columns: 20 },
    );
    expect(app.text().match(/word/g)).toHaveLength(8);
  });

  test('shows a caret that is drawn as a space after a full line', async () => {
    const app = await renderTest(
      <Text>
        abcd<Text inverse> </Text>
      </Text>,
      { columns: 4 },
    );
    expect(app.cell(0, 1).inverse).toBe(true);
  });

  test('is not cut at the edge of a string', () => {
    expect(
      draw(
        <Box width={20}>
          <Text>{'x'.repeat(17)}END</Text>
        </Box>,
      ),
    ).toEqual([`${'x'.repeat(17)}END`]);
  });
});

test.each([
  ['scroll', { height: 1, overflow: 'hidden' }],
  ['scroll', { flexGrow: 1 }],
  ['hidden', { height: 1, overflow: 'hidden' }],
  ['hidden', { overflow: 'hidden' }],
])('a column with overflow %s skips no rows that have %j', (overflow, props) => {
  const rows = [0, 1, 2, 3, 4, 5].map((row) => (
    <Box key={row} {...props}>
      <Text>{row}</Text>
    </Box>
  ));
  expect(
    draw(
      <Box flexDirection="column" height={3} overflow={overflow}>
        {rows}
      </Box>,
    ),
  ).toEqual(['0', '1', '2']);
});

test('a height of 100% is what its siblings leave', () => {
  expect(
    draw(
      <Box flexDirection="column" height={4}>
        <Text>top</Text>
        <Box height="100%" />
        <Text>end</Text>
      </Box>,
    ),
  ).toEqual(['top', '', '', 'end']);
});

test('a portal has the text colour of its place in the JSX', async () => {
  const view = (color) => (
    <Box color={color}>
      <Portal>
        <Text>x</Text>
      </Portal>
    </Box>
  );
  const app = await renderTest(view('red'));
  await app.rerender(view('blue'));
  expect(app.cell(0, 0).color).toBe('blue');
});

test('inverted spaces, as in a filled button, show through a translucent box', async () => {
  const app = await renderTest(
    <Box>
      <Text inverse color="#ff0000">
        {' a '}
      </Text>
      <Box position="absolute" width={3} height={1} backgroundColor="#ffffff" opacity={0.5} />
    </Box>,
  );
  expect([0, 1, 2].map((x) => app.cell(x, 0))).toMatchObject(Array(3).fill({ inverse: true, color: '#ff8080' }));
});
