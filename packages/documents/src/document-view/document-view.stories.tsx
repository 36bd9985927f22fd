import { codeFormatter, DocumentView, markdownFormatter } from 'tessera-tui/documents';
import type { Meta, StoryObj } from 'tessera-tui/testing';
import { withColors } from '../code/with-colors.fixture.js';

const GUIDE = `# Brewing tea

Good tea needs **fresh water**, the right heat, and a little patience. Press \`/\` to search, or drag over the table to copy it.

| Tea    | Water | Minutes |
| ------ | ----: | ------: |
| Green  | 75 °C |       2 |
| Oolong | 90 °C |       4 |
| Black  | 98 °C |       4 |

## Steps

1. Warm the pot with hot water.
2. Add a spoon of leaves for each cup.
3. Pour, wait, and strain.

> The second infusion is often the best.`;

const CODE = ['Green', 'Oolong', 'Black', 'White', 'Jasmine', 'Mint']
  .map(
    (tea, index) => `/** Steeps ${tea.toLowerCase()} tea, and resolves when it is ready to be poured. */
export async function brew${tea}(pot: Pot): Promise<Cup[]> {
  await pot.heat({ celsius: ${75 + index * 4} });
  if (pot.isEmpty) throw new Error('Add some leaves first.');
  return pot.steep(${2 + (index % 3)} * MINUTES);
}
`,
  )
  .join('\n');

const frame = { autoFocus: true, borderStyle: 'round', paddingLeft: 1, height: 16 } as const;

export default {
  title: 'Documents/DocumentView',
  component: DocumentView,
  argTypes: { lineNumbers: { options: [false, 'source', 'visual'] } },
  parameters: { columns: 60, rows: 16 },
} satisfies Meta<typeof DocumentView>;

type Story = StoryObj<typeof DocumentView>;

export const Reader: Story = {
  args: { ...frame, children: GUIDE, formatter: markdownFormatter(), lineNumbers: 'source', defaultQuery: 'water' },
};

export const Code: Story = {
  decorators: [withColors('ts', CODE)],
  parameters: { waitFor: 'export' },
  args: {
    ...frame,
    children: CODE,
    formatter: codeFormatter('ts'),
    lineNumbers: 'source',
    softWrap: false,
    scrollToLine: 15,
  },
};

export const Plain: Story = { args: { ...frame, children: GUIDE, lineNumbers: 'visual' } };

export const Empty: Story = { args: { ...frame, height: 3 }, parameters: { rows: 3 } };
