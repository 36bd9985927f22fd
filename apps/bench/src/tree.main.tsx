import type { ReactNode } from 'react';
import { Tree, type TreeChildren, type TreeNode } from 'tessera-tui/components';
import { heapMb, mount, type Result, timeSteps } from './harness.js';
import { report } from './report.js';

const leaf = (index: number): TreeNode => ({ label: `leaf ${String(index).padStart(7, '0')}` });
const counted = (count: number): TreeChildren<TreeNode> => ({ count, getItem: leaf });
const inArray = (length: number): TreeNode[] => Array.from({ length }, (_, index) => leaf(index));

/** Ten open branches with the selection in the middle, where both sizes scroll at every step. */
function tree(rows: number, children: (count: number) => TreeChildren<TreeNode>, branches = 10): ReactNode {
  const items = Array.from({ length: branches }, (_, index) => ({
    label: `branch ${index}`,
    children: children(rows / branches - 1),
  }));
  return <Tree items={items} defaultExpanded="all" defaultSelected={[branches / 2]} autoFocus />;
}

const walk = (call: number): string => (Math.floor(call / 100) % 2 === 0 ? 'j' : 'k');
const jump = (call: number): string => (call % 2 === 0 ? 'g' : 'G');
const toggle = (): string => ' ';

async function compare(name: string, elements: ReactNode[], keyOf: (call: number) => string): Promise<Result[]> {
  const apps = elements.map((element) => mount(element));
  const [small, large] = await timeSteps(
    apps.map((app) => (call: number) => app.send(keyOf(call))),
    100,
    5,
  );
  for (const app of apps) app.unmount();
  return [
    { name: `${name}, 1,000 rows`, value: small, unit: 'ms' },
    { name: `${name}, 1,000,000 against 1,000`, value: large / small, unit: '×', atMost: 1.5 },
  ];
}

function heapOf(rows: number): number {
  const before = heapMb();
  const app = mount(tree(rows, counted));
  for (let call = 0; call < 200; call++) app.send('\x1b[6~');
  const used = heapMb() - before;
  app.unmount();
  return used;
}

await report('A key in a Tree', async () => {
  const pair = (children: typeof counted): ReactNode[] => [tree(1000, children), tree(1_000_000, children)];
  return [
    ...(await compare('Down and Up, getItem', pair(counted), walk)),
    ...(await compare('Down and Up, arrays', pair(inArray), walk)),
    ...(await compare('Down and Up, 1,000 open branches', [tree(1000, counted), tree(1e6, counted, 1000)], walk)),
    ...(await compare('Home and End', pair(counted), jump)),
    ...(await compare('open and close', pair(counted), toggle)),
    ...(await compare('toggle, 1,000 open branches', [tree(1000, counted), tree(1e6, counted, 1000)], toggle)),
    { name: 'heap for 1,000,000 rows from getItem', value: heapOf(1_000_000), unit: 'MB', atMost: 4 },
  ];
});
