import { Box, type Style, Text, type TextStyle, useTextWidth } from '@tessera/react';
import { type ComponentType, memo, type ReactNode, use, useCallback } from 'react';
import { Code } from '../code/code.js';
import { PassingCodeContext } from '../code/use-line-blocks.js';
import type { BlockOf, MarkdownBlock, MarkdownItem } from './blocks.js';
import { ImageView } from './image-view.js';
import { FAN_OUT, MemoTree } from './memo-tree.js';
import { MetadataView } from './metadata-view.js';
import { RoomContext } from './room.js';
import { renderInline } from './spans-view.js';
import { TableView } from './table/table-view.js';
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
const BULLETS = ['• ', '◦ ', '▪ '];
const ALERTS = {
  note: { title: 'Note', color: 'accent.secondary' },
  tip: { title: 'Tip', color: 'success' },
  important: { title: 'Important', color: 'accent.primary' },
  warning: { title: 'Warning', color: 'warning' },
  caution: { title: 'Caution', color: 'error' },
};
/** Lists and quotes stop indenting where less than this would be left for their text. */
const MIN_ROOM = 10;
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
  /** The columns that the lists and quotes around it take. */
  readonly indent?: number;
}

const renderAll = (blocks: readonly MarkdownBlock[], around: Omit<BlockProps, 'block'>): ReactNode =>
  blocks.map((block, index) => <BlockView key={index} block={block} {...around} />);

/** The same for so many blocks that going through them all for each new piece would show. */
function ManyBlocks({
  blocks,
  align,
  depth,
  indent,
}: Omit<BlockProps, 'block'> & { blocks: readonly MarkdownBlock[] }): ReactNode {
  const { gap } = useView();
  const render = useCallback(
    (block: MarkdownBlock, index: number) => (
      <Box key={index} flexDirection="column" marginTop={index > 0 ? gap : 0}>
        <BlockView {...{ block, align, depth, indent }} />
      </Box>
    ),
    [align, depth, indent, gap],
  );
  return <MemoTree items={blocks} from={0} to={blocks.length} render={render} />;
}

/** Only deep blocks read the width, so only they are rendered again when it changes. */
const canIndent = (indent: number): boolean => indent <= MIN_ROOM || use(RoomContext) - indent >= MIN_ROOM;

function renderList({ block, align, depth = 0, indent = 0 }: BlockProps<BlockOf<'list'>>, view: View): ReactNode {
  const { start, items } = block;
  const gap = block.isLoose ? view.gap : 0;
  const labels = items.map(({ label }, index) => label ?? (start === undefined ? '' : `${start + index}.`));
  const widest = start === undefined ? 0 : labels.reduce((most, { length }) => Math.max(most, length), 0);
  return (
    <Box aria-role="list" {...view.part('list', { flexDirection: 'column', gap })}>
      {items.map((item, index) => {
        const label = labels[index] && `${labels[index].padStart(widest)} `;
        return <ItemView key={index} {...{ item, label, gap, align, depth, indent }} />;
      })}
    </Box>
  );
}

interface ItemProps extends Required<Pick<BlockProps, 'depth' | 'indent'>>, Pick<BlockProps, 'align'> {
  readonly item: MarkdownItem;
  readonly label: string;
  readonly gap: number;
}

const ItemView = memo(({ item: { checked, blocks }, label, gap, align, depth, indent }: ItemProps): ReactNode => {
  const { part, listPrefixes = BULLETS } = useView();
  const box = checked === undefined ? '' : checked ? '[✓] ' : '[ ] ';
  const marker = label + box || (listPrefixes[depth % listPrefixes.length] ?? '');
  const inner = indent + useTextWidth()(marker);
  const isBeside = canIndent(inner);
  const color = checked ? 'success' : 'text.muted';
  return (
    <Box
      aria-role="listitem"
      aria-state={checked === undefined ? undefined : { checked }}
      flexDirection={isBeside ? 'row' : 'column'}
    >
      <Text literal aria-hidden={label === ''} aria-label={label} {...part('bullet', { flexShrink: 0, color })}>
        {marker}
      </Text>
      <Box flexDirection="column" gap={gap} {...(isBeside && { flexGrow: 1, flexBasis: 0 })}>
        {renderAll(blocks, { align, depth: depth + 1, indent: isBeside ? inner : indent })}
      </Box>
    </Box>
  );
});

function renderQuote(
  { block, align, depth, indent = 0 }: BlockProps<BlockOf<'quote'>>,
  { part, gap }: View,
): ReactNode {
  const alert = block.alert && ALERTS[block.alert];
  const hasBar = canIndent(indent + 2);
  const bar: Style = { ...ONE_SIDE, borderTop: false, paddingLeft: 1, ...(alert && { borderColor: alert.color }) };
  const style: Style = { ...(hasBar && bar), flexDirection: 'column', minHeight: 1 };
  const around = { align, depth, indent: hasBar ? indent + 2 : indent };
  const content =
    block.blocks.length > FAN_OUT ? <ManyBlocks blocks={block.blocks} {...around} /> : renderAll(block.blocks, around);
  if (!alert) return <Box {...part('quote', { ...style, gap, color: 'text.secondary' })}>{content}</Box>;
  return (
    <Box {...part('quote', style)}>
      <Text textAlign={align} {...part('alertTitle', { bold: true, color: alert.color })}>
        {alert.title}
      </Text>
      <Box flexDirection="column" gap={gap}>
        {content}
      </Box>
    </Box>
  );
}

function renderBlock(props: BlockProps, view: View): ReactNode {
  const { block, align: around, depth, indent = 0 } = props;
  const { part } = view;
  const align = around ?? (block.type === 'rule' ? undefined : view.align?.[block.type]);
  switch (block.type) {
    case 'heading': {
      const name = `heading${block.level as 1}` as const;
      const style = { ...HEADING_STYLES[block.level - 1], textAlign: view.align?.[name] ?? align };
      const prefix = view.headingPrefixes?.[block.level - 1];
      return (
        <Text literal accessibleRole="heading" {...part(['heading', name], style)}>
          {prefix && (
            <Text aria-hidden {...part('headingPrefix', { underline: false })}>
              {prefix}
            </Text>
          )}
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
      const alignItems = align === 'center' || align === 'right' ? FLEX_ALIGNMENT[align] : undefined;
      // The look of a list, of aligned lines, of an app's own frame or of a program's output can change with later lines.
      const passes =
        view.passes && props.indent === undefined && !alignItems && !view.components?.code && block.language !== 'ansi';
      return (
        <Box {...part('code', { flexDirection: 'column', paddingX: 2, backgroundColor: 'bg.code', alignItems })}>
          <PassingCodeContext value={Boolean(passes)}>
            <Code language={block.language} literal={block.language !== 'ansi'}>
              {block.text}
            </Code>
          </PassingCodeContext>
        </Box>
      );
    }
    case 'quote':
      return renderQuote({ block, align, depth, indent }, view);
    case 'list':
      return renderList({ block, align, depth, indent }, view);
    case 'table':
      return <TableView block={block} align={align} indent={indent} />;
    case 'image':
      return <ImageView block={block} align={align} />;
    case 'metadata':
      return <MetadataView block={block} align={align} />;
    case 'rule':
      return <Box aria-role="separator" {...part('rule', { ...ONE_SIDE, borderLeft: false })} />;
  }
}

/** A block, as the app's component for its kind shows it if there is one. */
export const BlockView = memo((props: BlockProps): ReactNode => {
  const view = useView();
  const Custom = view.components?.[props.block.type] as ComponentType<BlockProps & { children: ReactNode }> | undefined;
  const standard = renderBlock(props, view);
  return Custom ? <Custom block={props.block}>{standard}</Custom> : standard;
});
