import { type ReactNode, useMemo, useRef, useState } from 'react';
import { type DOMElement, useFocusWithin } from 'tessera-tui';
import { Divider, List, type ListItem, Panel, rankItems, TextInput } from 'tessera-tui/components';
import type { Story } from './stories.js';

type Row = ListItem & { readonly story?: Story };

const subjectOf = ({ title }: Story): string => title.slice(title.lastIndexOf('/') + 1);
const sectionOf = ({ title }: Story): string => title.slice(0, Math.max(0, title.lastIndexOf('/')));
const labelOf = (story: Story): string => `${subjectOf(story)} · ${story.name}`;

function rowsFor(stories: Story[], query: string): Row[] {
  if (query.trim() !== '') {
    return rankItems(stories, query, { getLabel: labelOf, getAliases: ({ title }) => [title] }).map(
      ({ item, ranges }) => ({ label: labelOf(item), ranges, story: item }),
    );
  }
  return stories.flatMap((story, index): Row[] => {
    const row = { label: labelOf(story), story };
    if (sectionOf(story) === (index > 0 ? sectionOf(stories[index - 1]) : '')) return [row];
    return [...(index > 0 ? [{ kind: 'spacer' } as const] : []), { kind: 'header', label: sectionOf(story) }, row];
  });
}

interface SidebarProps {
  readonly width: number;
  readonly stories: Story[];
  readonly selected: Story | undefined;
  onSelect(story: Story): void;
  onOpen(): void;
}

export function Sidebar({ width, stories, selected, onSelect, onOpen }: SidebarProps): ReactNode {
  const [query, setQuery] = useState('');
  const rows = useMemo(() => rowsFor(stories, query), [stories, query]);
  const search = useRef<DOMElement>(null);
  const isSearching = useFocusWithin(search);

  const find = (text: string): void => {
    setQuery(text);
    const best = text.trim() === '' ? undefined : rowsFor(stories, text).at(0)?.story;
    if (best) onSelect(best);
  };

  return (
    <Panel title="Stories" footer={rows.filter((row) => row.story).length} width={width} flexShrink={0} paddingX={0}>
      <TextInput
        id="search"
        marginLeft={2}
        ref={search}
        focusable="click"
        value={query}
        onChange={find}
        placeholder="/ to search"
        aria-label="Search"
      />
      <Divider />
      <List
        id="stories"
        autoFocus
        focusable
        flexGrow={1}
        items={rows}
        empty="No story matches"
        keysWithin={isSearching ? search : undefined}
        selectedIndex={rows.findIndex((row) => row.story !== undefined && row.story === selected)}
        onSelect={({ story }) => story && onSelect(story)}
        onActivate={onOpen}
      />
    </Panel>
  );
}
