import { Box, type Style, Text, type TextStyle } from '@tessera/react';
import type { ComponentType, ReactNode } from 'react';
import { Code } from '../code/code.js';
import type { BlockOf, MarkdownBlock } from './blocks.js';
import { ImageView } from './image-view.js';
import { MetadataView } from './metadata-view.js';
import { renderInline } from './spans-view.js';
import { TableView } from './table-view.js';
import { type Alignment, FLEX_ALIGNMENT, useView, type View } from './view-context.js';

/** How headings look, by level. */
const HEADING_STYLES: readonly TextStyle[] = [
  { bold: true, underline: true, color: 'accent.primary' },
  { bold: true, color: 'accent.primary' },
  { bold: true },
  { bold: true, italic: true },
  { italic: true },
  { italic: true, color: 'text.muted' },
];
const BULLETS = ['•', '◦', '▪'];
const ONE_SIDE: Style = {
  borderStyle: 'single',
  borderColor: 'border.unfocused',
  borderRight: false,
  borderBottom: false,
};

interface BlockProps<Block = MarkdownBlock> {
  readonly block: Block;
  /** The alignment of the quote or list around it. */
  readonly align?: Alignment;
  /** How many lists are around it. */
  readonly depth?: number;
}

const renderAll = (blocks: readonly MarkdownBlock[], align: Alignment | undefined, depth: number): ReactNode =>
  blocks.map((block, index) => <BlockView key={index} block={block} align={align} depth={depth} />);

function renderList({ block, align, depth = 0 }: BlockProps<BlockOf<'list'>>, view: View): ReactNode {
  const { start, items } = block;
  const gap = block.isLoose ? view.gap : 0;
  const digits = String((start ?? 0) + items.length - 1).length;
  return (
    <Box aria-role="list" {...view.part('list', { flexDirection: 'column', gap })}>
      {items.map(({ checked, blocks }, index) => {
        const number = start === undefined ? '' : `${String(start + index).padStart(digits)}. `;
        const box = checked === undefined ? '' : checked ? '[✓] ' : '[ ] ';
        const color = checked ? 'success' : 'text.muted';
        return (
          <Box key={index} aria-role="listitem" aria-state={checked === undefined ? undefined : { checked }}>
            <Text aria-hidden={number === ''} aria-label={number} {...view.part('bullet', { flexShrink: 0, color })}>
              {number + box || `${BULLETS[depth % BULLETS.length]} `}
            </Text>
            <Box flexDirection="column" flexGrow={1} flexBasis={0} gap={gap}>
              {renderAll(blocks, align, depth + 1)}
            </Box>
          </Box>
        );
      })}
    </Box>
  );
}

function renderBlock({ block, align: around, depth = 0 }: BlockProps, view: View): ReactNode {
  const { part } = view;
  const align = around ?? (block.type === 'rule' ? undefined : view.align?.[block.type]);
  switch (block.type) {
    case 'heading': {
      const name = `heading${block.level as 1}` as const;
      const style = { ...HEADING_STYLES[block.level - 1], textAlign: view.align?.[name] ?? align };
      return (
        <Text literal {...part(['heading', name], style)}>
          {renderInline(block.spans, view)}
        </Text>
      );
    }
    case 'paragraph':
    case 'plain':
      return (
        <Text literal {...part(block.type, { textAlign: align })}>
          {block.type === 'plain' ? block.text : renderInline(block.spans, view)}
        </Text>
      );
    case 'code': {
      const alignSelf = align === 'center' || align === 'right' ? FLEX_ALIGNMENT[align] : undefined;
      return (
        <Box {...part('code', { flexDirection: 'column', paddingX: 2, backgroundColor: 'bg.code', alignSelf })}>
          <Code language={block.language}>{block.text}</Code>
        </Box>
      );
    }
    case 'quote': {
      const style: Style = { ...ONE_SIDE, borderTop: false, paddingLeft: 1, flexDirection: 'column', gap: view.gap };
      return (
        <Box {...part('quote', { ...style, minHeight: 1, color: 'text.secondary' })}>
          {renderAll(block.blocks, align, depth)}
        </Box>
      );
    }
    case 'list':
      return renderList({ block, align, depth }, view);
    case 'table':
      return <TableView block={block} align={align} />;
    case 'image':
      return <ImageView block={block} align={align} />;
    case 'metadata':
      return <MetadataView block={block} align={align} />;
    case 'rule':
      return <Box aria-role="separator" {...part('rule', { ...ONE_SIDE, borderLeft: false })} />;
  }
}

/** A block, as the app's component for its kind shows it if there is one. */
export function BlockView(props: BlockProps): ReactNode {
  const view = useView();
  const Custom = view.components?.[props.block.type] as ComponentType<BlockProps & { children: ReactNode }> | undefined;
  const standard = renderBlock(props, view);
  return Custom ? <Custom block={props.block}>{standard}</Custom> : standard;
}
