import { type SearchItem, SearchPalette } from 'tessera-tui/components';
import type { Meta, StoryObj } from 'tessera-tui/testing';

const PLACES: SearchItem[] = [
  { group: 'Source', label: 'src/render.ts', description: 'Starts an app', active: true },
  { group: 'Source', label: 'src/reconciler.ts', description: 'The host config', aliases: ['fiber'] },
  { group: 'Source', label: 'src/screen/writer.ts', description: 'One frame in flight' },
  { group: 'Tests', label: 'test/render.test.ts', description: 'Frames on a real terminal' },
  { group: 'Tests', label: 'test/resize.test.ts', description: 'Skipped on Windows', disabled: true },
  { group: 'Docs', label: 'docs/références.md', description: 'Every prop, with its default and an example of its use' },
];

export default {
  title: 'Search/SearchPalette',
  component: SearchPalette,
  args: { items: PLACES, autoFocus: true, borderStyle: 'round' },
  argTypes: { descriptionPlacement: { options: ['inline', 'right', 'above', 'below'] } },
  parameters: { columns: 56, rows: 15 },
} satisfies Meta<typeof SearchPalette>;

type Story = StoryObj<typeof SearchPalette>;

export const Matches: Story = { args: { defaultQuery: 'ren', borderTitle: 'Open' }, parameters: { rows: 9 } };

export const Groups: Story = { args: { descriptionPlacement: 'right' } };

export const DescriptionsBelow: Story = {
  args: { defaultQuery: 'ren', descriptionPlacement: 'below', wrapDescriptions: true, showScores: true },
};

export const HundredThousand: StoryObj = {
  render: () => <SearchPalette items={manyPaths()} autoFocus borderStyle="round" />,
  parameters: { rows: 9 },
};

let paths: string[] | undefined;
function manyPaths(): string[] {
  paths ??= Array.from({ length: 100_000 }, (_, n) => `packages/p${n % 311}/src/${(n * 7919).toString(36)}.ts`);
  return paths;
}
