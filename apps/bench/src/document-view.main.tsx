import { type DocumentFormatter, DocumentView, markdownFormatter, plainFormatter } from 'tessera-tui/documents';
import { type BenchApp, mount, type Result, timeSteps } from './harness.js';
import { report } from './report.js';

const chapter = (number: number): string =>
  `## Chapter ${number}\n\n${'Some **bold** words, a [link](https://example.com) and `code`. '.repeat(6)}\n\n- one\n- two\n\n`;

function documentOf(length: number): string {
  const chapters = Array.from({ length: Math.ceil(length / chapter(0).length) }, (_, index) => chapter(index));
  return chapters.join('');
}

async function measure(name: string, formatter: DocumentFormatter, small: string, large: string): Promise<Result[]> {
  const open = (source: string, format = formatter): BenchApp =>
    mount(
      <DocumentView autoFocus flexGrow={1} formatter={format}>
        {source}
      </DocumentView>,
      { columns: 120, rows: 40 },
    );
  const rendered = new Set<number>();
  const counting: DocumentFormatter = function* (source) {
    for (const block of formatter(source)) yield { ...block, render: () => rendered.add(block.line) && block.render() };
  };
  open(large, counting).unmount();

  const [short, long] = await timeSteps([() => open(small).unmount(), () => open(large).unmount()], 3, 5);
  const app = open(large);
  const [row, page] = await timeSteps([() => app.send('j'), () => app.send(' ')], 20, 5);
  const [end] = await timeSteps([(count) => app.send(count % 2 ? 'G' : 'g')], 4, 3);
  app.unmount();
  return [
    { name: `${name}: blocks laid out for the first 40 rows of 10 MB`, value: rendered.size, unit: '', atMost: 120 },
    { name: `${name}: the first screen of 20 KB`, value: short, unit: 'ms' },
    { name: `${name}: the first screen of 10 MB`, value: long, unit: 'ms' },
    { name: `${name}: a row down`, value: row, unit: 'ms' },
    { name: `${name}: a page down`, value: page, unit: 'ms' },
    { name: `${name}: from one end to the other, after the first time`, value: end, unit: 'ms' },
  ];
}

await report('DocumentView', async () => {
  const [small, large] = [documentOf(20_000), documentOf(10_000_000)];
  return [
    ...(await measure('plain', plainFormatter, small, large)),
    ...(await measure('Markdown', markdownFormatter(), small, large)),
  ];
});
