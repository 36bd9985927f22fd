// Random trees with every prop of Ink's, as data that can be built with either library.
import fc from 'fast-check';
import { createElement, useLayoutEffect, useRef } from 'react';

const of = fc.constantFrom;
const int = (min: number, max: number) => fc.integer({ min, max });
const flag = of(true, false);
const percent = of('25%', '33%', '50%', '100%');
const length = (most: number) => fc.oneof(int(0, most), percent);
const color = of(
  ...['red', 'greenBright', 'gray', '#ff8800', '#0af', 'rgb(1, 200, 30)', 'ansi256(9)', 'ansi256(200)'],
  ...['', 'dim', 'primary', undefined],
);
const each = (names: string[], arbitrary) => Object.fromEntries(names.map((name) => [name, arbitrary]));
const sided = (pattern: string, ...more: string[]) =>
  ['', 'Top', 'Bottom', 'Left', 'Right', ...more].map((side) => pattern.replace('*', side));

/** A few of the props at a time. */
const some = (props: object, maxLength: number) =>
  fc
    .array(fc.oneof(...Object.entries(props).map(([name, values]) => fc.tuple(fc.constant(name), values))), {
      maxLength,
    })
    .map(Object.fromEntries);

const ALIGN = ['flex-start', 'center', 'flex-end', 'stretch'];
const SPREAD = ['space-between', 'space-around', 'space-evenly'];
const OWN_BORDER = { topLeft: '<', top: '=', topRight: '>', left: '', right: '#', bottomLeft: '[', bottom: '-.' };

const common = {
  flexDirection: of('row', 'column', 'column', 'row-reverse', 'column-reverse'),
  width: length(30),
  height: length(8),
  flexGrow: of(0, 1, 2),
  overflow: of('hidden', 'visible'),
  backgroundColor: color,
  borderStyle: of(...['single', 'double', 'round', 'bold', 'singleDouble', 'doubleSingle', 'classic', 'arrow'], {
    ...OWN_BORDER,
    bottomRight: ']',
  }),
};

const rare = {
  position: of('absolute', 'relative', 'static'),
  ...each(['top', 'right', 'bottom', 'left'], fc.oneof(int(-2, 4), percent)),
  ...each(sided('margin*', 'X', 'Y'), int(-1, 2)),
  ...each([...sided('padding*', 'X', 'Y'), 'gap', 'columnGap', 'rowGap'], int(0, 2)),
  ...each(['minWidth', 'maxWidth'], int(0, 25)),
  ...each(['minHeight', 'maxHeight'], length(6)),
  ...each(['overflowX', 'overflowY'], of('hidden', 'visible')),
  ...each(['contentOffsetX', 'contentOffsetY'], int(-1, 3)),
  aspectRatio: of(0.5, 2, 3),
  flexShrink: of(0, 1, 2),
  flexBasis: length(20),
  flexWrap: of('nowrap', 'wrap', 'wrap-reverse'),
  alignItems: of(...ALIGN, 'baseline'),
  alignSelf: of(...ALIGN, 'auto', 'baseline'),
  alignContent: of(...ALIGN, ...SPREAD),
  justifyContent: of('flex-start', 'center', 'flex-end', ...SPREAD),
  display: of('flex', 'none'),
};

const seldom = {
  ...each(sided('border*').slice(1), flag),
  ...each([...sided('border*Color'), ...sided('border*BackgroundColor')], color),
  ...each(sided('border*DimColor'), flag),
  'aria-label': of('label'),
  'aria-hidden': flag,
  'aria-role': of('list', 'button'),
  'aria-state': of({ checked: true, busy: true }, { selected: false }),
  // These mean something to the root entry point, and nothing to Ink.
  color,
  bold: flag,
  opacity: of(0),
};

const boxProps = fc.tuple(some(common, 4), some(rare, 4), some(seldom, 3)).map((parts) => Object.assign({}, ...parts));

const textProps = fc
  .tuple(
    some(
      { color, backgroundColor: color, wrap: of('wrap', 'hard', 'truncate', 'truncate-middle', 'truncate-start') },
      3,
    ),
    some(
      {
        ...each(['dimColor', 'bold', 'italic', 'underline', 'strikethrough', 'inverse', 'aria-hidden'], flag),
        'aria-label': of('label'),
        wrap: of('truncate-end'),
        width: of(3),
      },
      3,
    ),
  )
  .map((parts) => Object.assign({}, ...parts));

const WORDS = ['a', 'to', 'the', 'quick', 'scrollback', 'internationalization', ' ', ' ', ' ', ' ', '  ', '\n', '-'];
const UNUSUAL = [
  '日本語',
  '한',
  '🙂',
  '👩‍👩‍👧',
  '🇯🇵',
  '♻️',
  '✔',
  'e\u0301',
  'กำ',
  'हिन्दी',
  'a\u200bb',
  '\t',
  '\r\n',
  '\r',
  '\x07',
];
const CODED = [
  '\x1b[31mred\x1b[39m',
  '\x1b[1;44mtwo codes\x1b[0m',
  '\x1b[2m',
  '\x1b[22m',
  '\x1b[38;5;99m',
  '\x1b[38:2::1:2:3mcolons\x1b[m',
  '\x1b[01;32mls\x1b[00m',
  '\x1b[2Kcut\x1b[1A',
  '\x1b]0;title\x07',
  '\x1b]8;;https://example.com\x07a link\x1b]8;;\x07',
  '\x1b]8;id=1;https://example.org\x1b\\other\x1b]8;;\x1b\\',
];

const strings = (unusual: string[]) =>
  fc
    .array(fc.oneof({ weight: 5, arbitrary: of(...WORDS) }, of(...unusual)), { maxLength: 9, size: 'max' })
    .map((parts) => parts.join(''));

const TRANSFORMS = {
  brackets: (line: string, index: number) => `[${index}:${line}]`,
  same: (line: string) => line,
  blue: (line: string) => `\x1b[34m${line}\x1b[39m`,
  shorter: (line: string) => line.replaceAll('quick', 'q'),
};

const node = (type: string, props, child?, maxLength = 3) =>
  fc.record({ type: fc.constant(type), props, children: child ? fc.array(child, { maxLength }) : fc.constant([]) });

function treesOf(string) {
  const transform = fc.record({ transform: of(...Object.keys(TRANSFORMS)) });
  const newline = node('Newline', fc.record({ count: int(1, 2) }));
  const textOf = (child) =>
    fc.oneof({ weight: 7, arbitrary: node('Text', textProps, child) }, node('Transform', transform, child));
  const inlineOf = (inner) =>
    fc.oneof({ weight: 8, arbitrary: string }, { weight: 4, arbitrary: textOf(inner) }, newline);
  const text = textOf(inlineOf(inlineOf(string)));
  const blockOf = (inner) =>
    fc.oneof(
      { weight: 10, arbitrary: text },
      { weight: 10, arbitrary: node('Box', boxProps, inner, 4) },
      node('Spacer', fc.constant({})),
    );
  const block = blockOf(blockOf(blockOf(text)));
  const finished = fc.record({
    type: fc.constant('Static'),
    props: fc.record({ style: some({ ...common, padding: int(0, 1), margin: int(0, 1) }, 2) }),
    children: fc.array(blockOf(text), { maxLength: 2 }),
  });
  return fc
    .tuple(node('Box', boxProps, block, 4), fc.option(finished, { freq: 2 }))
    .map(([box, first]) => (first ? { ...box, children: [first, ...box.children] } : box));
}

export const trees = treesOf(strings([...UNUSUAL, ...CODED]));
/** Trees whose text every terminal draws as wide as Ink measures it. */
export const plainTrees = treesOf(strings(['日本語', CODED[0], CODED[4]]));

/** The element for a tree. `refs` is given the ref of each box. */
export function build(library, tree, refs?: object[], key?: number) {
  if (typeof tree === 'string') return tree;
  const { type, props, children } = tree;
  if (type === 'Static')
    return createElement(library.Static, { ...props, key, items: children }, (item, index) =>
      build(library, item, undefined, index),
    );
  const extra = props.transform ? { transform: TRANSFORMS[props.transform] } : {};
  if (type === 'Box' && refs) extra.ref = refs[refs.push({ current: null }) - 1];
  return createElement(
    library[type],
    { ...props, ...extra, key },
    ...children.map((child) => build(library, child, refs)),
  );
}

/** Whether Yoga gives a tree sane sizes. Some it makes millions of cells wide, and Ink then never comes back. */
export function isSane(library, tree, columns: number): boolean {
  const [checked, tooLarge] = [new Error('checked'), new Error('too large')];
  const check = ({ yogaNode, childNodes = [] }) => {
    if (!Object.values(yogaNode?.getComputedLayout() ?? {}).every((value: number) => Math.abs(value) < 2000))
      throw tooLarge;
    childNodes.forEach(check);
  };
  function Probe() {
    const ref = useRef(null);
    // A throw ends the render before anything is painted.
    useLayoutEffect(() => {
      check(ref.current.parentNode);
      throw checked;
    }, []);
    return [build(library, tree, undefined, 0), createElement(library.Box, { key: 1, ref, display: 'none' })];
  }
  try {
    library.renderToString(createElement(Probe), { columns });
  } catch (error) {
    if (error === tooLarge) return false;
    if (error !== checked) throw error;
  }
  return true;
}

/** A tree in which some of the props and children are another's, so that React updates it in place. */
export function blend(tree, other, depth = 0) {
  if (typeof tree === 'string' || tree.type !== other?.type) return other ?? tree;
  const children = tree.children.map((child, index) =>
    (index + depth) % 3 === 2 ? child : blend(child, other.children[index], depth + 1),
  );
  const fits = (child, index) => (typeof child === 'string') === (typeof tree.children[index] === 'string');
  return { ...tree, props: depth % 2 ? tree.props : other.props, children: children.filter(fits) };
}
