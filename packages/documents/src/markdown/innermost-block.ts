import type { MarkdownBlock } from './blocks.js';

type Blocks = readonly MarkdownBlock[];

/** The blocks in a quote, or in the last item of a list. */
function blocksIn(block: MarkdownBlock | undefined): Blocks | undefined {
  if (block?.type === 'list') return block.items.at(-1)?.blocks;
  return block?.type === 'quote' ? block.blocks : undefined;
}

/** The last block inside all the lists and quotes that some blocks end in, and a key that tells where it stands. */
export function innermost(blocks: Blocks): { block: MarkdownBlock | undefined; place: string } {
  const last = blocks.at(-1);
  const inside = blocksIn(last);
  const step = `${blocks.length} ${last?.type === 'list' ? `${last.items.length} ${last.isLoose}` : last?.type}/`;
  if (!inside) return { block: last, place: step };
  const { block, place } = innermost(inside);
  return { block, place: step + place };
}

/** The same blocks with another innermost one. All that is not around it stays the same object. */
export function withInnermost(blocks: Blocks, block: MarkdownBlock): Blocks {
  const last = blocks[blocks.length - 1];
  if (last.type === 'quote') return blocks.with(-1, { ...last, blocks: withInnermost(last.blocks, block) });
  if (last.type !== 'list') return blocks.with(-1, block);
  const item = last.items[last.items.length - 1];
  const items = last.items.with(-1, { ...item, blocks: withInnermost(item.blocks, block) });
  return blocks.with(-1, { ...last, items });
}
