import { useWidget, type WidgetProps } from '@tessera/components';
import { Box } from '@tessera/react';
import { type ReactNode, useMemo } from 'react';
import { SectionView } from '../markdown/entries-view.js';
import { lazyOutline } from '../markdown/lazy-outline.js';
import { type Outline, parseSection } from '../markdown/parse-section.js';
import { RoomContext, useRoom } from '../markdown/room.js';
import { type Section, splitSections } from '../markdown/split-sections.js';
import { LazyRowsContext } from '../markdown/table/lazy-rows.js';
import { type MarkdownOptions, useMarkdownView } from '../markdown/use-markdown-view.js';
import { type MarkdownPart, ViewContext } from '../markdown/view-context.js';
import type { DocumentFormatter } from './formatter.js';
import { SelectableTable } from './selectable-table.js';

/** The options of `markdownFormatter`: those props of `Markdown` that decide how it looks. */
export interface MarkdownFormatterOptions extends MarkdownOptions, Pick<WidgetProps<MarkdownPart>, 'styles'> {}

interface SectionProps {
  readonly section: Section;
  readonly outline: Outline;
  /** The gap is below a section, so that its first row is its first line. */
  readonly hasGap: boolean;
  readonly options: MarkdownFormatterOptions;
}

function MarkdownSection({ section, outline, hasGap, options }: SectionProps): ReactNode {
  const { root, part } = useWidget('Markdown', { styles: options.styles }, { flexDirection: 'column' });
  const view = useMarkdownView(options, part);
  const parsed = useMemo(() => parseSection(section, outline), [section, outline]);
  const { room, ruler } = useRoom();
  return (
    <Box {...root} marginBottom={hasGap && parsed.blocks.length > 0 ? view.gap : 0}>
      {ruler}
      <ViewContext value={view}>
        <RoomContext value={room}>
          <LazyRowsContext value={true}>
            <SectionView parsed={parsed} hasGap={false} />
          </LazyRowsContext>
        </RoomContext>
      </ViewContext>
    </Box>
  );
}

/** Makes a formatter for Markdown, whose tables can be selected by cells. Make it outside the render. */
export function markdownFormatter(given: MarkdownFormatterOptions = {}): DocumentFormatter {
  const options = { ...given, components: { table: SelectableTable, ...given.components } };
  return function* (source) {
    const outline = lazyOutline(source);
    const sections = splitSections(source, undefined, { atHeadings: true });
    for (let next = sections.next(); !next.done; ) {
      const section = next.value;
      next = sections.next();
      const hasGap = !next.done && !next.value.isAttached;
      yield { line: section.line, render: () => <MarkdownSection {...{ section, outline, hasGap, options }} /> };
    }
  };
}
