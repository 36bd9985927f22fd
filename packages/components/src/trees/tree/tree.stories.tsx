import { Box, Text } from 'tessera-tui';
import { Tree, type TreeNode } from 'tessera-tui/components';
import type { Meta, StoryObj } from 'tessera-tui/testing';

interface Service extends TreeNode {
  readonly cpu: number;
  readonly memory: string;
}

const service = (label: string, cpu: number, memory: string, children?: Service[]): Service => ({
  label,
  cpu,
  memory,
  children,
});

const CLUSTER = [
  service('production', 61.5, '9.2 GB', [
    service('web', 38.1, '2.4 GB', [service('web-1', 21.4, '1.3 GB'), service('web-2', 16.7, '1.1 GB')]),
    service('workers', 9.2, '800 MB', [service('mailer', 9.2, '800 MB')]),
    service('database', 14.2, '6.0 GB'),
  ]),
  service('staging', 3.4, '512 MB', [service('web', 3.4, '512 MB')]),
  service('monitor', 0.8, '96 MB'),
];

export default {
  title: 'Data/Tree',
  component: Tree,
  args: { items: CLUSTER, defaultExpanded: [[0], [0, 0]], autoFocus: true, guides: 'branches', exclusive: false },
  argTypes: { guides: { options: ['branches', 'lines', 'none'] } },
  parameters: { columns: 44, rows: 8 },
} satisfies Meta<typeof Tree>;

export const Basic: StoryObj<typeof Tree> = { args: { defaultSelected: [0, 0, 1] } };

export const Columns: StoryObj = {
  render: () => (
    <Tree
      items={CLUSTER}
      defaultExpanded={[[0], [0, 0]]}
      autoFocus
      guides="lines"
      guideGradient="primary"
      renderItem={({ label, cpu, memory }) => (
        <>
          <Text flexGrow={1} wrap="truncate">
            {label}
          </Text>
          <Box flexShrink={0}>
            <Text width={7} textAlign="right">
              {cpu.toFixed(1)}%
            </Text>
            <Text width={9} textAlign="right" color="text.muted">
              {memory}
            </Text>
          </Box>
        </>
      )}
    />
  ),
};

const REGIONS: TreeNode[] = ['europe', 'asia', 'africa', 'arctic'].map((id) => ({ id, label: id, lazy: true }));

async function loadZones({ label }: TreeNode): Promise<TreeNode[]> {
  if (label === 'asia') throw new Error('timed out');
  if (label === 'africa') await new Promise(() => {});
  return label === 'arctic' ? [] : [{ label: 'zone-a' }, { label: 'zone-b' }];
}

export const Lazy: StoryObj<typeof Tree> = {
  args: { items: REGIONS, loadChildren: loadZones, defaultExpanded: REGIONS.map(({ label }) => [label]) },
  parameters: { waitFor: 'timed out' },
};

const shelf = (number: number): TreeNode => ({
  label: `Shelf ${number + 1}`,
  children: { count: 1_000_000, getItem: (book) => ({ label: `Book ${book + 1}` }) },
});

export const Millions: StoryObj = {
  render: () => <Tree count={1000} getItem={shelf} defaultExpanded={[[1]]} defaultSelected={[1, 2]} autoFocus />,
};
