import { type Style, toRgb } from '@tessera/react';
import { decode, isString, SEAM, unquote, wordsOf } from './syntax.js';

export type IsToken = (name: string) => boolean;
/** Reads one word of a value, or throws an error that says what it expected. */
type Reader = (word: string, isToken: IsToken) => unknown;
type Property = (words: string[], isToken: IsToken) => Record<string, unknown>;

function refuse(word: string | undefined, expected: string): never {
  throw new Error(`expected ${expected}, not "${word ?? ''}"`);
}

const isNumber = (word: string): boolean => /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d{1,2})?(ch)?$/i.test(word);
const isColor = (word: string, isToken: IsToken): boolean => toRgb(word) !== undefined || isToken(word);

const number: Reader = (word) => (isNumber(word) ? Number.parseFloat(word) : refuse(word, 'a number without a unit'));
const length: Reader = (word) => {
  if (word.toLowerCase() === 'auto') return 'auto';
  if (word.endsWith('%') && isNumber(word.slice(0, -1))) return word;
  return isNumber(word) ? Number.parseFloat(word) : refuse(word, 'a number of cells, a percentage or auto');
};
const color: Reader = (word, isToken) =>
  isColor(word, isToken) ? word : refuse(word, "a colour or one of the theme's tokens");

function choice(choices: string | Record<string, unknown>): Reader {
  const values = new Map(
    typeof choices === 'string'
      ? choices.split(' ').map((name) => [name.toLowerCase(), name])
      : Object.entries(choices),
  );
  return (word) =>
    values.has(word.toLowerCase())
      ? values.get(word.toLowerCase())
      : refuse(word, `one of ${[...values.keys()].join(', ')}`);
}

const flag = choice({ true: true, false: false });
const BORDERS = 'single double round bold singleDouble doubleSingle classic arrow dashed';
const borderName = choice({
  ...Object.fromEntries(BORDERS.split(' ').map((name) => [name.toLowerCase(), name])),
  solid: 'single',
  none: false,
});
const UNDERLINES = {
  single: 'single',
  solid: 'single',
  double: 'double',
  curly: 'curly',
  wavy: 'curly',
  dotted: 'dotted',
  dashed: 'dashed',
};
const ALIGN = 'flex-start center flex-end stretch';
const SPREAD = 'space-between space-around space-evenly';
const SIDES = ['Top', 'Right', 'Bottom', 'Left'];
const sided = (pattern: string, sides: string[]): string => sides.map((side) => pattern.replace('*', side)).join(' ');
const bordered = (suffix: string): string => sided(`border*${suffix}`, ['', ...SIDES]);

/** The props that take one word, by their readers. */
const SIMPLE: [string, Reader][] = [
  ['width height minWidth minHeight maxWidth maxHeight flexBasis top right bottom left', length],
  [['margin*', 'padding*'].map((pattern) => sided(pattern, [...SIDES, 'X', 'Y'])).join(' '), number],
  ['flexGrow flexShrink aspectRatio columnGap rowGap zIndex opacity contentOffsetX contentOffsetY', number],
  [`color backgroundColor borderTitleColor ${bordered('Color')} ${bordered('BackgroundColor')}`, color],
  [
    `bold dimColor italic strikethrough inverse blink hidden literal selectable stickToEnd borderJoin borderTitleBold ${bordered('DimColor')}`,
    flag,
  ],
  [sided('border*', SIDES), choice({ true: true, false: false, none: false })],
  ['underline', choice({ true: true, false: false, ...UNDERLINES })],
  ['borderStyle', borderName],
  ['borderTitleAlign', choice('left center right')],
  ['textAlign', choice('left center right justify')],
  ['wrap', choice('wrap hard truncate truncate-end truncate-middle truncate-start')],
  ['display', choice('flex none')],
  ['pointerEvents', choice('auto none')],
  ['position', choice('relative absolute static')],
  ['overflow overflowX overflowY', choice({ visible: 'visible', hidden: 'hidden', scroll: 'scroll', auto: 'scroll' })],
  ['flexDirection', choice('row column row-reverse column-reverse')],
  ['flexWrap', choice('nowrap wrap wrap-reverse')],
  ['justifyContent', choice(`flex-start center flex-end ${SPREAD}`)],
  ['alignItems', choice(`${ALIGN} baseline`)],
  ['alignSelf', choice(`${ALIGN} baseline auto`)],
  ['alignContent', choice(`${ALIGN} ${SPREAD}`)],
];

const single =
  (prop: string, read: Reader): Property =>
  (words, isToken) =>
    words.length === 1 ? { [prop]: read(words[0], isToken) } : refuse(words.join(' '), 'one value');

/** One to four values, clockwise from the top. */
const clockwise =
  (props: string[], read: Reader): Property =>
  (words, isToken) => {
    if (words.length < 1 || words.length > 4) refuse(words.join(' '), 'one to four values');
    const [top, right = top, bottom = top, left = right] = words.map((word) => read(word, isToken));
    return Object.fromEntries([top, right, bottom, left].map((value, index) => [props[index], value]));
  };

const DECORATIONS = choice({
  none: {},
  underline: { underline: true },
  'line-through': { strikethrough: true },
  blink: { blink: true },
  ...Object.fromEntries(Object.entries(UNDERLINES).map(([name, underline]) => [name, { underline }])),
});

const isFactor = (word: string): boolean => isNumber(word) && !/ch$/i.test(word);
const FLEX_KEYWORDS = new Map([
  ['none', { flexGrow: 0, flexShrink: 0, flexBasis: 'auto' }],
  ['initial', { flexGrow: 0, flexShrink: 1, flexBasis: 'auto' }],
  ['auto', { flexGrow: 1, flexShrink: 1, flexBasis: 'auto' }],
]);

/** Strings are joined as in `content`, and bare words keep a space between them. */
const title: Property = (words) => ({
  borderTitle: words
    .map((word, at) => (at > 0 && !isString(word) && !isString(words[at - 1]) ? ` ${word}` : unquote(word)))
    .join(''),
});

/** The properties that CSS spells in its own way. */
const IDIOMS: Record<string, Property> = {
  margin: clockwise(
    SIDES.map((side) => `margin${side}`),
    number,
  ),
  padding: clockwise(
    SIDES.map((side) => `padding${side}`),
    number,
  ),
  inset: clockwise(
    SIDES.map((side) => side.toLowerCase()),
    length,
  ),
  gap: ([row = '', column = row, ...rest], isToken) => ({
    rowGap: number(row, isToken),
    columnGap: number([column, ...rest].join(' '), isToken),
  }),
  flex(words, isToken) {
    const keyword = FLEX_KEYWORDS.get(words[0].toLowerCase());
    const isBasis = /^auto$/i.test(words[0]) && words.length > 1 && words.slice(1).every(isFactor);
    if (keyword && !isBasis) return keyword;
    // The basis may come before or after the factors, and is known by not being a plain number.
    const [grow = '1', shrink = '1', third] = words.filter(isFactor);
    const bases = words.slice(0, 3).filter((word) => !isFactor(word));
    if (bases.filter((word) => !isNumber(word)).length > 1) refuse(words.join(' '), 'one basis');
    const basis = bases.find((word) => !isNumber(word)) ?? bases.at(-1) ?? third ?? '0';
    return { flexGrow: number(grow, isToken), flexShrink: number(shrink, isToken), flexBasis: length(basis, isToken) };
  },
  border: (words, isToken) =>
    Object.fromEntries(
      words.map((word) =>
        isColor(word, isToken) ? ['borderColor', word] : ['borderStyle', borderName(word, isToken)],
      ),
    ),
  'border-title': title,
  'accent-color': single('accentColor', (word, isToken) => (/^auto$/i.test(word) ? '' : color(word, isToken))),
  background: single('backgroundColor', color),
  'font-weight': single('bold', choice({ bold: true, normal: false })),
  'font-style': single('italic', choice({ italic: true, normal: false })),
  'user-select': single('selectable', choice({ none: false, text: true, auto: true })),
  'text-overflow': single('wrap', choice({ ellipsis: 'truncate' })),
  'white-space': single('wrap', choice({ normal: 'wrap', nowrap: 'truncate' })),
  'text-decoration': (words, isToken) =>
    Object.assign(
      { underline: false, strikethrough: false, blink: false },
      ...words
        .toSorted((a, b) => Number(/^underline$/i.test(b)) - Number(/^underline$/i.test(a)))
        .map((word) => DECORATIONS(word, isToken)),
    ),
};

const toKebab = (prop: string): string => prop.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);

const PROPERTIES = new Map<string, Property>([
  ...SIMPLE.flatMap(([props, read]) =>
    props.split(' ').map((prop): [string, Property] => [toKebab(prop), single(prop, read)]),
  ),
  ...Object.entries(IDIOMS),
]);

export const isProperty = (name: string): boolean => PROPERTIES.has(name);

const BORDER_PARTS = `${bordered('Color')} ${sided('border*', SIDES)}`.split(' ');

/** The props that a shorthand takes back from the declarations before it, even if its value does not name them. */
export const resetBy = (name: string): readonly string[] => (name === 'border' ? BORDER_PARTS : []);

function read(name: string, value: string, isToken: IsToken): Style {
  const words = wordsOf(value).map((word) => (isString(word) ? word : decode(word)));
  try {
    if (words.length === 0) refuse('', 'a value');
    return (PROPERTIES.get(name) as Property)(words, isToken) as Style;
  } catch (error) {
    throw new Error(`${name}: ${(error as Error).message}.`);
  }
}

/** The props that a declaration stands for. A bad value throws an error that says what was expected. */
export function toStyle(name: string, value: string, isToken: IsToken): Style {
  const joined = value.replaceAll(SEAM, '');
  if (joined !== value && name !== 'border-title') {
    try {
      return read(name, value.replaceAll(SEAM, ' '), isToken);
    } catch {
      // CSS would refuse `var(--half)%`. Stylesheets of format 1 may have it, and mean the two as one word.
    }
  }
  return read(name, joined, isToken);
}
