import type { ReactNode, Ref } from 'react';
import { type DOMElement, Text } from 'tessera-tui';
import { List, Panel } from 'tessera-tui/components';
import type { MarkdownHeading } from 'tessera-tui/documents';

interface OutlineProps {
  readonly ref: Ref<DOMElement>;
  readonly headings: readonly MarkdownHeading[];
  readonly selected: number;
  readonly autoFocus: boolean;
  readonly onSelect: (heading: MarkdownHeading) => void;
  readonly onActivate: (heading: MarkdownHeading) => void;
}

/** The headings of a page, indented by their levels. */
export function Outline({ headings, selected, ...list }: OutlineProps): ReactNode {
  const top = headings.reduce((least, { level }) => Math.min(least, level), 6);
  return (
    <Panel title="Outline" width="28%" minWidth={16} maxWidth={38} flexShrink={0} paddingX={0}>
      <List
        {...list}
        id="outline"
        flexGrow={1}
        items={headings}
        selectedIndex={selected}
        describeItem={({ text }) => text}
        onItemClick={list.onActivate}
        renderItem={({ level, text }) => (
          <Text literal wrap="truncate" bold={level === top}>
            {' '.repeat(level - top) + text}
          </Text>
        )}
      />
    </Panel>
  );
}
