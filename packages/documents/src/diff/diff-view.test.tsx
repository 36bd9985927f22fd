import { createRef } from 'react';
import { type DOMElement, renderToString } from 'tessera-tui';
import { ScrollView } from 'tessera-tui/components';
import { DiffView, type DiffViewProps } from 'tessera-tui/documents';
import { renderTest } from 'tessera-tui/testing';
import { getTheme, ThemeProvider } from 'tessera-tui/theme';

const texts = { before: 'one\nlet a = old;\ngone\nend\n', after: 'one\nlet a = new;\nend\n漢字\n' };

async function show(props: DiffViewProps, columns = 40): Promise<string[]> {
  return (await renderTest(<DiffView {...props} />, { columns })).text().split('\n');
}

test('two texts show in one column, with the changed words marked', async () => {
  const app = await renderTest(<DiffView {...texts} />, { colorDepth: '16' });
  expect(app.text().split('\n')).toEqual([
    '@@ -1,4 +1,4 @@',
    '1 1   one',
    '2   - let a = old;',
    '3   - gone',
    '  2 + let a = new;',
    '4 3   end',
    '  4 + 漢字',
  ]);
  expect(['let', 'old', 'gone', 'new'].map(app.find).map(({ x, y }) => app.cell(x, y))).toMatchObject([
    { color: 'red', inverse: false },
    { color: 'red', inverse: true },
    { color: 'red', inverse: false },
    { color: 'green', inverse: true },
  ]);
});

test('side by side, rows stay level when a line wraps', async () => {
  expect(await show({ ...texts, mode: 'split' }, 25)).toEqual([
    '@@ -1,4 +1,4 @@',
    '1   one     │1   one',
    '2 - let a = │2 + let a =',
    '    old;    │    new;',
    '3 - gone    │',
    '4   end     │3   end',
    '            │4 + 漢字',
  ]);
});

test('a patch names its files', async () => {
  const patch = [
    'diff --git a/x.txt b/y.txt\nrename from x.txt\nrename to y.txt\n--- a/x.txt\n+++ b/y.txt',
    '@@ -10 +10 @@\n-a\n\\ No newline at end of file\n+a',
    'diff --git a/n b/n\nnew file mode 100644\n--- /dev/null\n+++ b/n\n@@ -0,0 +1 @@\n+\x1b[2J',
    'diff --git a/p.png b/p.png\nBinary files a/p.png and b/p.png differ\n',
  ].join('\n');
  expect(await show({ patch })).toEqual([
    'x.txt → y.txt +1 -1',
    '@@ -10,1 +10,1 @@',
    '10    - a (no newline)',
    '   10 + a',
    '',
    'n +1 new',
    '@@ -0,0 +1,1 @@',
    '    1 + ␛[2J',
    '',
    'p.png binary',
  ]);
});

test('carriage returns show only where they are what changed', async () => {
  const rows = async (before: string, after: string) => (await show({ before, after, lineNumbers: false })).slice(1);
  expect(await rows('a\r\nb\r\n', 'a\r\nc\r\n')).toEqual(['  a', '- b', '+ c']);
  expect(await rows('a\r\n', 'a\n')).toEqual(['- a␍', '+ a']);
});

test('equal texts say so, and a broken patch shows as it is', async () => {
  expect(await show({ before: 'a', after: 'a' })).toEqual(['No changes']);
  expect(await show({ patch: '@@ -1,9 +1,9 @@\n-a\nb' })).toEqual(['@@ -1,9 +1,9 @@', '-a', 'b']);
  expect(await show({ patch: 'hello' })).toEqual(['hello']);
});

test('texts with nothing in common are replaced whole, and a last row counts what is left out', async () => {
  const lines = (name: string): string => Array.from({ length: 1500 }, (_, index) => `${name}${index}\n`).join('');
  expect(await show({ before: lines('a'), after: lines('b'), maxLines: 1 })).toEqual([
    '@@ -1,1500 +1,1500 @@',
    '1   - a0',
    '',
    '… 2999 more lines',
  ]);
});

test('an RGB theme tints changed lines and keeps their syntax colours', async () => {
  const app = await renderTest(
    <ThemeProvider theme="nord">
      <DiffView {...texts} language="js" context={Number.POSITIVE_INFINITY} />
    </ThemeProvider>,
  );
  const keyword = getTheme('nord').color('code.keyword');
  await app.waitFor(() => app.cell(6, 2).color === keyword && app.cell(6, 4).color === keyword, 40_000);
  const backgrounds = [app.cell(6, 1), app.cell(6, 2), app.cell(14, 2), app.cell(6, 4)];
  expect(new Set(backgrounds.map((cell) => cell.backgroundColor)).size).toBe(4);
});

test.each([0, 1])('it survives a size of %i, and NaN', async (size) => {
  const view = <DiffView {...texts} mode="split" width={size} height={size} overflow="hidden" context={Number.NaN} />;
  expect((await renderTest(view)).text()).toHaveLength(size);
});

test('a commit shows its message, and a hunk its function', async () => {
  const patch = [
    'commit 1234567 (HEAD)\nAuthor: A <a@example.com>\n\n    Wait longer between one try and the next\n\n    - Why\n',
    'diff --git a/f b/f\n--- a/f\n+++ b/f\n@@ -2 +2 @@ retry() {\n-1\n+2\n',
  ].join('\n');
  const rows = [
    'commit 1234567 (HEAD)',
    'Author: A <a@example.com>',
    '',
    '    Wait longer between one',
    '    try and the next',
    '',
    '    - Why',
    '',
    'f +1 -1',
    '@@ -2,1 +2,1 @@ retry() {',
    '2   - 1',
    '  2 + 2',
  ];
  expect(await show({ patch }, 30)).toEqual(rows);
  expect(await show({ patch: `\ufeff${patch.replaceAll('\n', '\r\n')}` }, 30)).toEqual(rows);
});

test('a hunk whose header miscounts shows as it is, beside those that are right', async () => {
  const patch = '--- a/f\n+++ b/f\n@@ -1 +1 @@\n-a\n+b\n+c\n@@ -5 +6 @@\n-d\n+e\n';
  const rows = ['f', '@@ -1 +1 @@', '-a', '+b', '+c', '@@ -5,1 +6,1 @@', '5   - d', '  6 + e'];
  expect(await show({ patch })).toEqual(rows);
});

test('a diff of words keeps the colours that are its only marks', async () => {
  const app = await renderTest(
    <DiffView patch={'\x1b[36m@@ -1 +1 @@\x1b[m\n  a \x1b[31mold\x1b[m\x1b[32mnew\x1b[m\n'} />,
  );
  expect(['old', 'new'].map(app.find).map(({ x, y }) => app.cell(x, y).color)).toEqual(['red', 'green']);
});

test('files past the limit are counted, even those without lines', async () => {
  const patch = '@@ -0,0 +1 @@\n+a\ndiff --git a/f b/f\nold mode 100644\nnew mode 100755\n';
  expect((await show({ patch, maxLines: 1 })).at(-1)).toBe('… 1 more file');
});

test('in a narrow view the counts stay together, and an indented line starts beside its sign', async () => {
  const patch = '--- a/long-name.ts\n+++ b/long-name.ts\n@@ -1 +1 @@\n-a\n+    abcdefghijkl\n';
  expect(await show({ patch, lineNumbers: false }, 16)).toEqual([
    'long-name.ts',
    '+1 -1',
    '@@ -1,1 +1,1 @@',
    '- a',
    '+     abcdefghij',
    '  kl',
  ]);
});

test('characters that cannot be seen are named where they are the whole change', async () => {
  const [before, after] = ['\ufeffa\nb c\nd\u00a0e\n', 'a\nb\u00a0c\nd\u00a0f\n'];
  expect((await show({ before, after, lineNumbers: false })).slice(1)).toEqual([
    '- <U+FEFF>a',
    '- b c',
    '- d\u00a0e',
    '+ a',
    '+ b<U+00A0>c',
    '+ d\u00a0f',
  ]);
});

test('the conflict of a remerged file is a note on it', async () => {
  const conflict = 'remerge CONFLICT (content): Merge conflict in x';
  const patch = `diff --git a/x b/x\n${conflict}\nindex 531652b..b8626c4 100644\n--- a/x\n+++ b/x\n@@ -1 +1 @@\n-a\n+b\n`;
  expect((await show({ patch }, 80)).slice(0, 2)).toEqual([`x +1 -1 ${conflict}`, '@@ -1,1 +1,1 @@']);
});

test.each(['unified', 'split'])('a lazy %s view shows the same as any other wherever it is scrolled', async (mode) => {
  const text = (word) => Array.from({ length: 150 }, (_, at) => `a ${word} line ${at}\n`).join('');
  const show = (lazy) =>
    renderTest(
      <ScrollView autoFocus height={30}>
        <DiffView before={text('old')} after={text('new')} mode={mode} lazy={lazy} />
      </ScrollView>,
      { columns: 60, rows: 30, alternateScreen: true },
    );
  const [lazy, eager] = [await show(true), await show(false)];
  for (const key of ['down', 'pagedown', 'pagedown', 'end', 'pageup']) {
    for (const app of [lazy, eager]) await app.press(key);
    expect(lazy.lines()).toEqual(eager.lines());
  }
});

test('a lazy view counts undrawn lines as one row, and draws all where nothing scrolls', async () => {
  const after = `${'word '.repeat(9)}\n`.repeat(100);
  const ref = createRef<DOMElement>();
  const view = <DiffView ref={ref} after={after} lazy />;
  await renderTest(<ScrollView height={10}>{view}</ScrollView>, { columns: 40, rows: 10 });
  expect(ref.current.getBoundingRect().height).toBe(1 + 64 * 2 + 36);
  expect(renderToString(view, { columns: 40 }).match(/word/g)).toHaveLength(900);
});
