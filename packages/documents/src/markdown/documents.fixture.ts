// Documents together with what a reader must find in them. Nothing here parses Markdown, so it can judge what does.
import fc from 'fast-check';

/** Some source, and the text of it that is not syntax. */
export type Sample = readonly [source: string, text: string];
/** A block has one reading for each column, as the cells of a row wrap side by side. */
export type Block = readonly [source: string, readings: readonly string[], all: string];

const word = fc.oneof(
  fc.stringMatching(/^[a-z]{1,9}[0-9]{0,2}$/),
  fc.constantFrom('漢字かな交じり', 'שלום', 'مرحبا', 'Ünïcode', 'internationalisation2024compatibility', 'x86'),
);
const asWritten = (text: string): Sample => [text, text];

const INLINE: ((a: string, b: string) => Sample)[] = [
  (a, b) => asWritten(`${a} ${b}`),
  (a, b) => asWritten(`**${a}** _${b}_ ~~${a}~~ \`${b}\``),
  (a) => asWritten(`copy <source> to <target> ${a}`),
  (a) => asWritten(`${a} Promise<Table> Vec<U> List<Option<B>> <img> <Button />`),
  (a) => asWritten(`${a} if a<b and c>d`),
  (a) => asWritten(`${a} 3~5 7~9 $5 $10`),
  (a, b) => asWritten(`$\\frac{${a}}{${b}} <i>x_1 &amp; [y](z)$`),
  (a) => asWritten(`**${a}：**先`),
  (a, b) => [`${a}<KBD>${b}</kbd><br>2<sup>10</sup>`, `${a}${b}210`],
  (a, b) => [`${a} <A HREF="/x${b.length}">${b}</A>`, `${a}${b}x${b.length}`],
  (a, b) => [`[${a}](/to/x "title") ![${b}](i.png)`, `${a}tox${b}`],
  (a, b) => [`${a} <!-- no --> &copy; ${b}\u200f`, a + b],
  (a) => asWritten(`${a}[^1] [other] a[i][j]`),
];
const inline = fc.tuple(fc.constantFrom(...INLINE), word, word).map(([make, a, b]) => make(a, b));
const block = (source: string, text = source): Block => [source, [text], text];

const BLOCKS: ((a: Sample, b: Sample, plain: string) => Block)[] = [
  (a, b) => block(`${a[0]}\n${b[0]}`, a[1] + b[1]),
  (a) => block(`## ${a[0]}`, a[1]),
  (a) => block(`> [!NOTE]\n> ${a[0]}`, `note${a[1]}`),
  (a, b) => block(`[^1]: ${a[0]}\n[^n]: ${b[0]}`, `1${a[1]}n${b[1]}`),
  (a, b) => block(`2024) ${a[0]}\n1999) ${b[0]}\n\nend`, `2024${a[1]}1999${b[1]}end`),
  (a) => block(`${'- > '.repeat(8)}${a[0]}`, a[1]),
  (a) => block(`\`\`\`none\n${a[0]}\n\n\`\`\``, a[0]),
  (a) => block(`$$\n${a[0]}\n=\n- c \\\\ d\n$$`),
  (_, __, plain) => block(`[unused ${plain}]: /path "its title"`),
  (a, _, plain) => block(`<details>\n<summary>${plain}</summary>\n\n${a[0]}\n\n</details>`, plain + a[1]),
  (_, __, plain) => block(`<UL><li>${plain}<li>two</UL>`, `${plain}two`),
  (a) => block(`<section> is ${a[0]}`, `sectionis${a[1]}`),
  (a) => block(`<config>\n${a[0]}\n</config>`),
];
const simple = fc.tuple(fc.constantFrom(...BLOCKS), inline, inline, word).map(([make, ...parts]) => make(...parts));

const cell = fc.oneof({ arbitrary: word.map(asWritten), weight: 4 }, inline);
const table = fc
  .tuple(fc.array(fc.array(cell, { minLength: 1, maxLength: 9 }), { minLength: 1, maxLength: 4 }), fc.boolean())
  .map(([rows, isHtml]): Block => {
    const line = (cells: readonly string[]): string => `| ${cells.join(' | ')} |`;
    const source = isHtml
      ? `<table>\n${rows.map((row) => `<tr>${row.map(([each]) => `<td>\n\n${each}\n\n</td>`).join('')}</tr>`).join('\n')}\n</table>`
      : rows
          .map((row) => line(row.map(([each]) => each)))
          .toSpliced(1, 0, line(rows[0].map(() => '-')))
          .join('\n');
    const readings = Array.from({ length: 9 }, (_, x) => rows.map((row) => row[x]?.[1] ?? '').join(''));
    return [source, readings, readings.join('')];
  });

const nested = fc
  .tuple(fc.oneof(simple, simple, table), fc.constantFrom(['', ''], ['', ''], ['> ', '> '], ['* ', '  ']))
  .map(([[source, ...rest], [first, later]]): Block => [first + source.replaceAll('\n', `\n${later}`), ...rest]);

export const documents = fc
  .array(nested, { minLength: 1, maxLength: 5 })
  .map(
    (blocks): Block => [
      blocks.map(([source]) => source).join('\n\n'),
      Array.from({ length: 9 }, (_, x) => blocks.map(([, readings]) => readings[x] ?? readings[0]).join('')),
      blocks.map(([, , all]) => all).join(''),
    ],
  );

export const lettersOf = (text: string): string[] => text.toLowerCase().match(/[\p{L}\p{N}]/gu) ?? [];

/** The letters and digits of a text from the first on that a screen does not have in their order. */
export function missingFrom(screen: string, text: string): string {
  const wanted = lettersOf(text);
  let at = 0;
  for (const letter of lettersOf(screen)) if (letter === wanted[at]) at++;
  return wanted.slice(at).join('');
}
