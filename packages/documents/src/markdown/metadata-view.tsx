import { Box, Text } from '@tessera/react';
import type { ReactNode } from 'react';
import type { BlockOf } from './blocks.js';
import { type Alignment, useView } from './view-context.js';

const BYLINE = ['author', 'authors', 'date'];

/** A title, a line of authors and date, the tags, and then any other fields by name. */
export function MetadataView({ block, align }: { block: BlockOf<'metadata'>; align?: Alignment }): ReactNode {
  const { part } = useView();
  const valuesOf = (wanted: string): string[] =>
    block.fields.flatMap(([name, values]) => (name === wanted ? values : []));
  const title = valuesOf('title').join(' ');
  const byline = BYLINE.map((name) => valuesOf(name).join(', ')).filter(Boolean);
  const tags = valuesOf('tags').map((tag) => `#${tag}`);
  const others = block.fields.filter(([name]) => !['title', 'tags', ...BYLINE].includes(name));
  const text = { literal: true, textAlign: align };
  return (
    <Box {...part('metadata', { flexDirection: 'column', color: 'text.muted' })}>
      <Text {...text} {...part('title', { bold: true, color: 'accent.primary' })}>
        {title}
      </Text>
      <Text {...text}>{byline.join(' · ')}</Text>
      <Text {...text} {...part('tag', { color: 'accent.tertiary' })}>
        {tags.join(' ')}
      </Text>
      <Text {...text}>{others.map(([name, values]) => (name && `${name}: `) + values.join(', ')).join('\n')}</Text>
    </Box>
  );
}
