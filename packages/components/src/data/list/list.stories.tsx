import { Text } from 'tessera-tui';
import { List, type ListItem, matchText } from 'tessera-tui/components';
import type { Meta, StoryObj } from 'tessera-tui/testing';

const BRANCHES: ListItem[] = [
  { kind: 'header', label: 'Local' },
  { label: 'main', active: true, hint: '2 hours ago' },
  { label: 'feature/search', hint: 'yesterday' },
  { label: 'fix/wide-characters', hint: '3 days ago' },
  { kind: 'spacer' },
  { kind: 'header', label: 'Remote' },
  { label: 'origin/main', hint: '2 hours ago' },
  { label: 'origin/release', hint: 'protected', disabled: true },
];
const PATHS = ['src/list.tsx', 'src/layout/split.tsx', 'docs/widgets/list.md', 'scripts/lint-staged.mjs'];

export default {
  title: 'Data/List',
  component: List,
  args: { autoFocus: true, borderStyle: 'round', paddingLeft: 1, width: 44 },
  parameters: { columns: 46, rows: 10 },
} satisfies Meta<typeof List>;

export const Branches: StoryObj<typeof List> = {
  args: { items: BRANCHES, borderTitle: 'Branches', wrapAround: true },
  parameters: { keys: ['down'] },
};

export const Descriptions: StoryObj<typeof List> = {
  args: {
    items: [
      { prefix: '1.', label: 'Build', description: 'Bundle every entry point' },
      { prefix: '2.', label: 'Test', description: 'Run the suite in an emulator' },
      { prefix: '3.', label: 'Publish', description: 'Pack it and send it to the registry' },
    ],
  },
  parameters: { rows: 8 },
};

export const Multiple: StoryObj<typeof List> = {
  args: { items: PATHS, multiple: true, borderTitle: 'Files to stage' },
  parameters: { rows: 6, keys: ['space', 'down', 'down', 'space'] },
};

export const Matches: StoryObj<typeof List> = {
  args: { items: PATHS.map((label) => ({ label, ranges: matchText(label, 'list')?.ranges })), borderTitle: 'list' },
  parameters: { rows: 6 },
};

export const MillionRows: StoryObj<typeof List> = {
  args: {
    count: 1_000_000,
    getItem: (index) => `Order ${index + 1}`,
    defaultSelectedIndex: 499_999,
    overflowMarks: true,
    height: 9,
  },
  parameters: { rows: 9 },
};

export const CustomRows: StoryObj = {
  render: () => (
    <List
      autoFocus
      items={[
        { name: 'api', isUp: true },
        { name: 'worker', isUp: false },
      ]}
      renderItem={({ name, isUp }) => (
        <Text>
          <Text color={isUp ? 'success' : 'error'}>{isUp ? '●' : '○'}</Text> {name}
        </Text>
      )}
    />
  ),
  parameters: { rows: 2 },
};

export const Empty: StoryObj<typeof List> = { args: { items: [] }, parameters: { rows: 3 } };
