// The central property: however a screen came about, it is the screen that a render from scratch gives.
import fc from 'fast-check';
import { Box, Canvas, Portal, Text } from 'tessera-tui';
import { renderTest } from 'tessera-tui/testing';

const SEED = Number(process.env.SEED ?? 2026);
const RUNS = Number(process.env.RUNS ?? 120);

const some = (model) => fc.record(model, { requiredKeys: [] });
const sparse = (model) =>
  fc
    .array(fc.oneof(...Object.entries(model).map(([name, value]) => fc.tuple(fc.constant(name), value))), {
      maxLength: 4,
    })
    .map(Object.fromEntries);
const small = (max, min = 0) => fc.integer({ min, max });
const color = fc.constantFrom('red', 'blueBright', '#336699', 'ansi256(200)', '#ff000080');
const size = fc.oneof(small(14), fc.constantFrom('33%', '50%', '100%'));
const words = fc
  .array(
    fc.constantFrom(
      'a',
      'word ',
      'longerthanmost ',
      '日本語',
      '한',
      ' ',
      '\n',
      'é',
      'e\u0301',
      '👍',
      '👨‍👩‍👧',
      '\t',
      '\x1b[32m',
      '\x1b[0m',
      '12345 ',
    ),
    { maxLength: 10 },
  )
  .map((parts) => parts.join(''));

const itemStyle = {
  color,
  backgroundColor: color,
  bold: fc.boolean(),
  inverse: fc.boolean(),
  width: size,
  height: size,
  flexGrow: small(2),
  flexShrink: small(1),
  // Yoga's cache of a text's measurements forgets its margin, so with a positive one history can show.
  marginLeft: small(0, -2),
  marginTop: small(2, -2),
  position: fc.constant('absolute'),
  left: small(12, -3),
  top: small(6, -2),
  zIndex: small(2, -1),
  opacity: fc.constantFrom(0, 0.5),
  display: fc.constant('none'),
};
const textStyle = sparse({
  ...itemStyle,
  wrap: fc.constantFrom('hard', 'truncate', 'truncate-middle', 'truncate-start'),
  textAlign: fc.constantFrom('center', 'right', 'justify'),
  underline: fc.boolean(),
});
// These read other rows, cut wide characters and depend on the box's size.
const everyCell = (change) => (cells) => {
  const before = cells.clone();
  for (let y = 0; y < cells.height; y++) for (let x = 0; x < cells.width; x++) change(cells, x, y, before);
};
const FILTERS = [
  everyCell((cells, x, y, before) => cells.copy(x, y, before, x + 1, cells.height - 1 - y)),
  everyCell((cells, x, y) => (x + y) % 3 || cells.copy(x, y, cells.beneath, x, y + 1)),
  everyCell((cells, x, y) => (x + y + cells.width) % 3 || cells.setChar(x, y, y % 2 ? '界' : '#')),
  everyCell((cells, x, y, before) => cells.setBackgroundColor(x, y, before.color(x, 0) >> (x % 2))),
];
const boxStyle = fc
  .tuple(
    some({ flexDirection: fc.constantFrom('column', 'column', 'row-reverse') }),
    fc.oneof({ arbitrary: fc.constant({}), weight: 3 }, { arbitrary: fc.record({ filter: small(3) }), weight: 1 }),
    sparse({
      ...itemStyle,
      borderStyle: fc.constantFrom('round', 'double'),
      borderTitle: words,
      borderLeft: fc.constant(false),
      marginLeft: small(2),
      padding: small(1),
      gap: small(1),
      overflow: fc.constantFrom('hidden', 'scroll'),
      overflowY: fc.constant('scroll'),
      scrollTop: small(5),
      scrollLeft: small(5),
      contentOffsetY: small(2, -2),
      justifyContent: fc.constantFrom('center', 'space-between'),
      alignItems: fc.constantFrom('center', 'flex-start'),
      flexWrap: fc.constant('wrap'),
    }),
  )
  .map(([direction, filter, rest]) => ({ ...direction, ...filter, ...rest }));

const { node } = fc.letrec((tie) => ({
  leaf: fc.record({ kind: fc.constantFrom('text', 'text', 'text', 'spans', 'canvas'), style: textStyle, text: words }),
  box: fc.record({
    kind: fc.constantFrom('box', 'box', 'box', 'box', 'box', 'portal'),
    style: boxStyle,
    children: fc.array(tie('node'), { maxLength: 4 }),
  }),
  node: fc.oneof({ maxDepth: 3 }, tie('leaf'), tie('box')),
}));

const step = fc.oneof(
  fc.record({ op: fc.constant('text'), at: fc.nat(), text: words }),
  fc.record({ op: fc.constant('restyle'), at: fc.nat(), textStyle, boxStyle, merge: fc.boolean() }),
  fc.record({ op: fc.constant('insert'), at: fc.nat(), index: fc.nat(), node }),
  fc.record({ op: fc.constantFrom('remove', 'reverse'), at: fc.nat(), index: fc.nat() }),
  fc.record({ op: fc.constant('scroll'), by: small(4, -4) }),
  fc.record({ op: fc.constant('resize'), columns: small(30, 4), rows: small(14, 3) }),
);

const flatten = (model) => [model, ...(model.children ?? []).flatMap(flatten)];

function apply(state, change) {
  const nodes = flatten(state.root).filter((each) =>
    change.op === 'text' ? !each.children : change.op === 'restyle' || each.children,
  );
  const target = nodes[change.at % nodes.length];
  if (change.op === 'scroll') state.top = Math.max(0, state.top + change.by);
  else if (!target) return;
  else if (change.op === 'text') target.text = change.text;
  else if (change.op === 'restyle')
    target.style = { ...(change.merge && target.style), ...(target.children ? change.boxStyle : change.textStyle) };
  else if (change.op === 'insert')
    target.children.splice(change.index % (target.children.length + 1), 0, structuredClone(change.node));
  else if (change.op === 'remove') target.children.splice(change.index % (target.children.length + 1), 1);
  else if (change.op === 'reverse') target.children.reverse();
}

let keys = 0;
function view(model) {
  model.key ??= ++keys;
  const { kind, style, text, key } = model;
  if (kind === 'text')
    return (
      <Text key={key} {...style}>
        {text}
      </Text>
    );
  if (kind === 'spans')
    return (
      <Text key={key} {...style}>
        {text}
        <Text color="cyan">{text}</Text>
      </Text>
    );
  if (kind === 'canvas')
    return <Canvas key={key} width={6} height={2} {...style} paint={(surface) => surface.text(-1, 0, text)} />;
  const { filter, ...rest } = style;
  const box = (
    <Box key={key} {...rest} afterPaint={FILTERS[filter]}>
      {model.children.map(view)}
    </Box>
  );
  return kind === 'portal' ? (
    <Portal key={key} zIndex={key}>
      <Box height={12} overflow="hidden">
        {box}
      </Box>
    </Portal>
  ) : (
    box
  );
}

const LOG = Array.from({ length: 30 }, (_, index) => (
  <Text key={index} color={index % 3 ? undefined : 'green'}>{`${index} 行 ${'='.repeat(index % 7)}`}</Text>
));

const scene = (state, height) => (
  <Box flexDirection="column" maxHeight={height} overflow={height ? 'hidden' : undefined}>
    <Box flexDirection="column" height={state.logRows} flexShrink={0} overflow="scroll" scrollTop={state.top}>
      {LOG}
    </Box>
    {view(state.root)}
  </Box>
);

function differences(app, fresh, { columns, rows }) {
  const places = Array.from({ length: columns * rows }, (_, index) => [index % columns, Math.floor(index / columns)]);
  const read = (from, [x, y]) => JSON.stringify(from.cell(x, y), (_, value) => value || undefined);
  return places
    .filter((at) => read(app, at) !== read(fresh, at))
    .map((at) => `${at}: ${read(app, at)}, not ${read(fresh, at)}`);
}

test.each([
  ['the alternate screen', true],
  ['inline', false],
])(
  'after any updates, scrolls and resizes, %s shows what a fresh render shows',
  async (_name, alternateScreen) => {
    const property = fc.asyncProperty(
      fc.array(node, { maxLength: 4 }),
      fc.constantFrom(0, 0, 7),
      fc.array(step, { maxLength: 10, size: 'max' }),
      async (children, logRows, steps) => {
        const state = {
          root: { kind: 'box', style: { flexDirection: 'column' }, children: structuredClone(children) },
          top: 0,
          logRows,
        };
        // Inline, what leaves the window is history and no longer follows the app, so there it is given room enough.
        let size = { columns: 24, rows: alternateScreen ? 12 : 160 };
        const height = alternateScreen ? undefined : 12;
        const app = await renderTest(scene(state, height), { ...size, alternateScreen, mouse: true });
        for (const change of steps) {
          if (change.op === 'resize') {
            size = { columns: change.columns, rows: alternateScreen ? change.rows : size.rows };
            await app.resize(size.columns, size.rows);
          } else {
            apply(state, change);
            await app.rerender(scene(state, height));
          }
        }
        const fresh = await renderTest(scene(state, height), { ...size, alternateScreen, mouse: true });
        const shown = { ...size, rows: Math.min(size.rows, 16) };
        expect(app.lines()).toEqual(fresh.lines());
        expect(differences(app, fresh, shown)).toEqual([]);
        await Promise.all([app.unmount(), fresh.unmount()]);
      },
    );
    await fc.assert(property, { seed: SEED, numRuns: RUNS, endOnFailure: !process.env.SHRINK });
  },
  600_000,
);
