import { type ReactNode, useState } from 'react';
import { Box, type CellRange } from 'tessera-tui';
import { Panel } from 'tessera-tui/components';
import { ManagedTerminal, Terminal, type TerminalProps, TerminalScreen } from 'tessera-tui/terminal';
import type { Meta, StoryObj } from 'tessera-tui/testing';

const sgr = (codes: string | number, text: string): string => `\x1b[${codes}m${text}\x1b[m`;
const PROMPT = `${sgr('1;34', '~/orchard')} ${sgr(35, 'main')} $ `;

const SHELL = [
  `${PROMPT}git status -s`,
  ` ${sgr(31, 'M')} src/harvest.ts`,
  `${sgr(32, 'A')}  docs/果樹園.md`,
  `${PROMPT}npm test`,
  `${sgr('1;7;32', ' PASS ')} src/harvest.test.ts`,
  `  ${sgr(32, '✓')} picks ripe fruit ${sgr(2, '(3 ms)')}`,
  `  ${sgr(32, '✓')} leaves the rest ${sgr(2, '(1 ms)')}`,
  '',
  `${sgr(1, 'Tests:')} ${sgr(32, '2 passed')}, 2 total`,
  PROMPT,
].join('\n');

const EDITOR = [
  `${sgr(35, 'export function')} ${sgr(34, 'pick')}(tree) {`,
  `  ${sgr(90, '// The rest can wait.')}`,
  `  ${sgr(35, 'return')} tree.fruit`,
  `    .${sgr(34, 'filter')}(isRipe)`,
  `    .${sgr(34, 'slice')}(${sgr(33, '0')}, ${sgr(33, '12')});`,
  '}',
]
  .map((line, index) => `${sgr(33, ` ${index + 1}`)} ${line}\n`)
  .join('')
  .concat(`${sgr(34, '~')}\n`.repeat(2), sgr(7, ' harvest.ts [+]         5,17  All '), `\n${sgr(1, '-- INSERT --')}`);

const row = (length: number, paint: (index: number) => string): string =>
  Array.from({ length }, (_, index) => paint(index)).join('');
const STYLES = { bold: 1, dim: 2, italic: 3, underline: 4, inverse: 7, struck: 9 };
const COLORS = [
  row(16, (index) => sgr(`48;5;${index}`, '   ')),
  row(24, (index) => sgr(`48;5;${232 + index}`, '  ')),
  row(48, (index) => sgr(`48;2;${index * 5};120;${240 - index * 5}`, ' ')),
  Object.entries(STYLES)
    .map(([name, code]) => sgr(code, name))
    .join(' '),
  '漢字 한글 🍎 wide',
].join('\n');

const LOG = row(60, (index) => `${sgr(90, `[${index + 1}/60]`)} compiled module-${index + 1}.ts\n`).concat('Done.');

function Recording({ output, ...props }: { output: string } & Partial<TerminalProps>): ReactNode {
  const [screen] = useState(() => {
    const created = new TerminalScreen({ rows: 10, convertEol: true });
    void created.write(output);
    return created;
  });
  return <Terminal screen={screen} {...props} />;
}

export default { title: 'Terminal/Terminal', parameters: { columns: 60, rows: 12 } } satisfies Meta;

export const Panes: StoryObj = {
  parameters: { columns: 78, rows: 12, waitFor: 'INSERT' },
  render: () => (
    <Box flexGrow={1}>
      <Panel title="bash" footer="ctrl+] leaves" width="50%">
        <Recording output={SHELL} autoFocus />
      </Panel>
      <Panel title="vim" width="50%">
        <Recording output={EDITOR} />
      </Panel>
    </Box>
  ),
};

export const Colors: StoryObj = {
  parameters: { rows: 5, waitFor: 'wide' },
  render: () => <Recording output={COLORS} height={5} />,
};

export const History: StoryObj = {
  parameters: { waitFor: 'Done.' },
  render: () => (
    <Panel title="build" footer="shift+pageup scrolls" flexGrow={1}>
      <Recording output={LOG} scrollbar autoFocus />
    </Panel>
  ),
};

export const Selection: StoryObj = {
  parameters: { rows: 12, waitFor: 'total' },
  render: function Selection() {
    const [selection, setSelection] = useState<CellRange | null>({ start: { x: 7, y: 4 }, end: { x: 19, y: 5 } });
    const rows = selection ? `rows ${selection.start.y + 1} to ${selection.end.y + 1}` : 'drag to select';
    return (
      <Panel title="shell" footer={rows} flexGrow={1}>
        <Recording
          output={SHELL}
          selection={selection}
          onSelectionChange={setSelection}
          styles={{ selection: { color: 'black', backgroundColor: 'accent.primary' } }}
        />
      </Panel>
    );
  },
};

export const Managed: StoryObj = {
  parameters: { rows: 8 },
  render: () => (
    <Panel title="cat" footer="ctrl+] leaves" height={8}>
      <ManagedTerminal command="cat" placeholder="Type a line, and cat repeats it." autoFocus />
    </Panel>
  ),
};
