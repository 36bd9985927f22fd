// The checks of `npm run check-docs`, on made-up components and pages.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { checkActions } from '../scripts/docs/check-actions.mjs';
import { checkProps, checkTableHeadings } from '../scripts/docs/check-props.mjs';
import { readComponents } from '../scripts/docs/read-components.mjs';
import { readPage } from '../scripts/docs/read-page.mjs';

const SOURCE = `
interface BoxProps { width?: number; 'aria-label'?: string }
export function Box(props: BoxProps) {}
interface Shared {
  /** @default 1 */ stepSize?: number;
}
interface DialProps extends Omit<BoxProps, 'aria-label'>, Shared {
  value: number;
  /** @default 100 */ max?: number;
  /** @default none */ label?: string;
  /** @internal */ secret?: string;
  styles?: Partial<Record<'face' | 'needle', object>>;
}
export function Dial({ max = 10 }: DialProps) {
  useKeymap({ 'dial.reset': { keys: 'r', run } });
  useSelection({ actions: 'dial' });
  useKeymap({ [\`\${actions}.next\`]: { keys: 'j', run } });
}
export const Knob = (props: Shared & ({ round: true } | { sides: number })) => {};
export class Buffer { constructor(options: { size: number }) {} }
export function useDial(options: { speed: number }) {}
`;

const PAGES = {
  'box.md': `# Box

| Group | Props |
| - | - |
| All | \`width\`, \`aria-label\` |
`,
  'dial.md': `# Dial

\`\`\`tsx
import { Dial } from 'tessera-tui';
<Dial value={1 > 0 ? 1 : 2} width={3} />;
\`\`\`

| Prop | Default | What it does |
| - | - | - |
| \`value\` | required | The number. |
| \`max\` | \`10\` | The most. |
| \`label\` | none | The text. |

It also takes \`stepSize\`.

- A note
  of two lines.

| Keys | Action |
| - | - |
| R, J | \`dial.reset\`, \`dial.next\` |

## Style parts

The parts are \`face\` and \`needle\`.
`,
  'guide.md': `# A guide

| Component | Prop | Default |
| - | - | - |
| \`Knob\` | \`stepSize\` | \`1\` |
| | \`round\`, \`sides\` | none |
`,
};

let components: ReturnType<typeof readComponents>;
beforeAll(() => {
  const folder = mkdtempSync(join(tmpdir(), 'tessera-'));
  try {
    const [index, tsconfig] = [join(folder, 'index.ts'), join(folder, 'tsconfig.json')];
    writeFileSync(index, SOURCE);
    writeFileSync(tsconfig, JSON.stringify({ compilerOptions: { strict: true, lib: ['es5'], types: [] } }));
    components = readComponents([index], tsconfig, folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
});

/** The problems after one replacement in the pages. */
function problemsAfter(from: string, to: string): string[] {
  const pages = Object.entries(PAGES).map(([path, text]) => readPage(path, text.replace(from, to)));
  return [
    ...pages.flatMap(checkTableHeadings),
    ...checkProps(pages, components, new Set(SOURCE.match(/\w+/g))),
    ...checkActions(pages, SOURCE),
  ].map(({ path, line, message }) => `${path}:${line}: ${message}`);
}

test('pages that are true have no problems', () => {
  expect([...components.keys()].sort()).toEqual(['Box', 'Dial', 'Knob']);
  expect(problemsAfter('', '')).toEqual([]);
});

test.each([
  // A prop that does not exist
  ['`label` |', '`label`, `tone` |', 'dial.md:12: Dial has no prop `tone`.'],
  ['`label` |', '`label`, `secret` |', 'dial.md:12: Dial has no prop `secret`.'],
  ['`label` |', '`label`, `sides` |', 'dial.md:12: Dial has no prop `sides`.'],
  ['width={3}', '\n  aria-label="x"', 'dial.md:6: Dial has no prop `aria-label`.'],
  ['takes `stepSize`', 'takes `stepSize` and\n`tone`', 'dial.md:15: Dial has no prop `tone`.'],
  ['takes `stepSize`', 'takes `stepSize`, except `width`', 'dial.md:14: Dial does have the prop `width`.'],
  ['two lines', '`tone="red"`', 'dial.md:17: Dial has no prop `tone`.'],
  ['two lines', 'the `tone` prop', 'dial.md:17: Dial has no prop `tone`.'],
  ['two lines', '`<Knob round tone>`', 'dial.md:17: Knob has no prop `tone`.'],
  ['The most.', 'See `onTurn`.', 'dial.md:11: `onTurn` is no prop of Dial, nor any other name in the source.'],
  [
    '# A guide',
    '# A guide\n| Prop or hook |\n| - |\n| `useDial()`, `stepsize` |',
    'guide.md:4: No component has a prop `stepsize`.',
  ],
  [
    '# A guide',
    '# A guide\nSet `stepSize` or `stepWidth`, but not `baseUrl`.',
    "guide.md:2: `stepWidth` is not in the source. If it is another project's name, add it to FOREIGN_NAMES in check-props.mjs.",
  ],
  ['# A guide', '# A guide\nGive it `tone={1}`.', 'guide.md:2: No component has a prop `tone`.'],
  [
    'none |\n',
    'none |\n| `Gone` | `a` | none |\n',
    'guide.md:7: `a` is given as a prop of Gone, which is not an exported component.',
  ],
  // A prop that is not named, though another page may have the word
  ['| `label` | none | The text. |\n', '', 'dial.md:1: The prop `label` of Dial is not named.'],
  ['It also takes `stepSize`.', '', 'dial.md:1: The prop `stepSize` of Dial is not named.'],
  ['`round`, `sides`', '`round`', 'guide.md:5: The prop `sides` of Knob is not named.'],
  ['`width`, ', '', 'box.md:1: The prop `width` of Box is not named.'],
  [
    '| Component | Prop |',
    '| Component | Field |',
    'docs:0: No page has a heading or a table of props for Knob, whose props are stepSize, round, sides.',
  ],
  // Defaults
  ['`10`', '`100`', 'dial.md:11: The prop `max` of Dial defaults to 10, but the page says `100`.'],
  ['| `1` |', '| none |', 'guide.md:5: The prop `stepSize` of Knob defaults to 1, but the page says none.'],
  [
    'none | The text',
    "`'a'` | The text",
    "dial.md:12: The prop `label` of Dial defaults to none, but the page says `'a'`.",
  ],
  [
    'none | The text',
    ' | The text',
    'dial.md:12: The prop `label` of Dial has an empty default. Write "none" if it has none.',
  ],
  ['required', 'none', 'dial.md:10: The prop `value` of Dial is required, but the page says "none".'],
  ['`10`', 'required', 'dial.md:11: The prop `max` of Dial is optional, but the page says "required".'],
  // Style parts, key actions and headings
  [' and `needle`', '', 'dial.md:25: The style part `needle` of Dial is not named.'],
  [' and `needle`', ', `needle` and `rim`', 'dial.md:25: Dial has no style part `rim`.'],
  ['dial.next', 'dial.spin', 'dial.md:21: There is no key action `dial.spin`.'],
  ['`dial.reset`, ', '', 'docs:0: No page names the key action `dial.reset`.'],
  ['| What it does |', '| |', 'dial.md:8: Column 3 of the table has no heading.'],
  ['  of two lines.', '\n  | A | |\n  | - | - |\n  | b | c |', 'dial.md:18: Column 2 of the table has no heading.'],
])('%j replaced by %j', (from, to, problem) => {
  expect(problemsAfter(from, to)).toEqual([problem]);
});
