import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Markdown } from 'tessera-tui/documents';
import { renderTest } from 'tessera-tui/testing';

const RED_SQUARE =
  'iVBORw0KGgoAAAANSUhEUgAAAAQAAAAECAIAAAAmkwkpAAAAEElEQVR4nGP4z8AARwzEcQCukw/x0F8jngAAAABJRU5ErkJggg==';
const folder = mkdtempSync(join(tmpdir(), 'markdown-'));
const file = join(folder, 'red square.png');
beforeAll(() => writeFileSync(file, Buffer.from(RED_SQUARE, 'base64')));
afterAll(() => rmSync(folder, { recursive: true }));

const isRed = ({ color, backgroundColor }: { color?: string; backgroundColor?: string }): boolean =>
  color === '#ff0000' || backgroundColor === '#ff0000';

test('a local image shows as a picture, and one that is missing or remote as its alt text', async () => {
  const source = '![gone](gone.png)\n\n![far](https://example.invalid/a.png)\n\n![red](red%20square.png)';
  const app = await renderTest(<Markdown baseDirectory={folder}>{source}</Markdown>);
  await app.waitFor(() => isRed(app.cell(0, 4)));
  expect(app.lines().slice(0, 3)).toEqual(['▣\u00a0gone', '', '▣\u00a0far']);
});

test("the app's loader is asked once for each image, and never for half an address", async () => {
  const asked: string[] = [];
  async function loadImage(src: string): Promise<Uint8Array> {
    asked.push(src);
    if (src !== 'app:red') throw new Error('unknown');
    return readFileSync(file);
  }
  const source = '![other](app:other)\n\n![red](app:red)\n\nend';
  const app = await renderTest(null);
  for (let length = 1; length <= source.length; length++) {
    await app.rerender(
      <Markdown streaming loadImage={loadImage}>
        {source.slice(0, length)}
      </Markdown>,
    );
  }
  await app.waitFor(() => isRed(app.cell(0, 2)));
  expect([app.lines()[0], asked]).toEqual(['▣\u00a0other', ['app:other', 'app:red']]);
});
