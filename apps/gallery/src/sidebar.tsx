import { type ReactNode, useMemo, useRef } from 'react';
import { Box, type DOMElement, Text, useFocusWithin, useKeymap } from 'tessera-tui';
import { List, type ListItem, rankItems, TextInput } from 'tessera-tui/components';
import { Gradient } from 'tessera-tui/theme';
import { type Story, sectionOf, subjectOf } from './stories.js';
import { BRAND } from './welcome/brand.js';

type Row = ListItem & {
  readonly key: string;
  /** A story under its open title. */
  readonly isInside?: boolean;
  /** The story, or all those of a title that is closed. */
  readonly stories?: Story[];
};

function groupByTitle(stories: Story[]): Story[][] {
  const groups = new Map<string, Story[]>();
  for (const story of stories) groups.set(story.title, [...(groups.get(story.title) ?? []), story]);
  return [...groups.values()];
}

/** A row for each title, under its section. Only the open title lists its stories. */
function outline(groups: Story[][], openTitle: string | undefined): Row[] {
  return groups.flatMap((stories, index) => {
    const [first] = stories;
    const { title } = first;
    const rows: Row[] = [];
    if (sectionOf(first) !== (index > 0 ? sectionOf(groups[index - 1][0]) : '')) {
      if (index > 0) rows.push({ key: `space ${title}`, kind: 'spacer', label: '' });
      if (sectionOf(first) !== '')
        rows.push({ key: `section ${title}`, kind: 'header', label: `  ${sectionOf(first).toUpperCase()}` });
    }
    if (title !== openTitle || stories.length === 1)
      return [...rows, { key: `title ${title}`, label: subjectOf(first), stories }];
    return [
      ...rows,
      { key: `title ${title}`, label: subjectOf(first), disabled: true },
      ...stories.map((story, at) => ({
        key: `story ${at} ${story.id}`,
        label: story.name,
        isInside: true,
        stories: [story],
      })),
    ];
  });
}

function matches(stories: Story[], query: string, isNarrow: boolean): Row[] {
  const getLabel = (story: Story): string => `${subjectOf(story)} · ${story.name}`;
  return rankItems(stories, query, { getLabel, getAliases: ({ title }) => [title] }).map(({ item, ranges }) => ({
    key: `match ${item.path} ${item.id}`,
    // The break is as long as the dot that it replaces, so the ranges still hold.
    label: isNarrow ? `${subjectOf(item)} \n ${item.name}` : getLabel(item),
    ranges,
    stories: [item],
  }));
}

function drawRow(row: Row, { label }: { label: ReactNode }): ReactNode {
  if (row.disabled)
    return (
      <Text bold color="text.primary" wrap="truncate">
        {row.label}
      </Text>
    );
  return (
    <Text wrap="truncate">
      {row.isInside && <Text color="border.unfocused">│ </Text>}
      {label}
    </Text>
  );
}

interface SidebarProps {
  readonly width: number;
  readonly stories: Story[];
  readonly selected: Story | undefined;
  readonly query: string;
  onQueryChange(query: string): void;
  onSelect(story: Story): void;
  onOpen(): void;
  onHome?(): void;
}

export function Sidebar(props: SidebarProps): ReactNode {
  const { width, stories, selected, query, onSelect } = props;
  const groups = useMemo(() => groupByTitle(stories), [stories]);
  const isNarrow = width < 24;
  const found = useMemo(
    () => (query.trim() === '' ? undefined : matches(stories, query, isNarrow)),
    [stories, query, isNarrow],
  );
  const rows = useMemo(() => found ?? outline(groups, selected?.title), [found, groups, selected?.title]);
  const selectedIndex = rows.findIndex((row) => selected && row.stories?.includes(selected));
  const openGroup = groups.findIndex(([{ title }]) => title === selected?.title);
  const search = useRef<DOMElement>(null);
  const list = useRef<DOMElement>(null);
  const isSearching = useFocusWithin(search);

  const find = (text: string): void => {
    props.onQueryChange(text);
    const best = text.trim() === '' ? undefined : matches(stories, text, isNarrow).at(0)?.stories?.[0];
    if (best) onSelect(best);
  };
  const selectFirst = (group: Story[] | undefined): void => group && onSelect(group[0]);
  // Up leads to the last story of the title before, so that it undoes Down. A click leads to the first.
  const isKeyed = useRef(false);
  const noteKey = (): void => {
    isKeyed.current = true;
    queueMicrotask(() => {
      isKeyed.current = false;
    });
  };
  const select = ({ stories: group }: Row): void =>
    group && onSelect(group[isKeyed.current && group === groups[openGroup - 1] ? group.length - 1 : 0]);
  const jump = (keys: string, description: string, step: number) => ({
    keys,
    description,
    enabled: found === undefined,
    run: () => selectFirst(groups[openGroup + step]),
  });
  useKeymap(
    {
      'gallery.previousComponent': jump('left', 'previous component', -1),
      'gallery.nextComponent': jump('right', 'next component', 1),
    },
    { within: list },
  );

  return (
    <Box flexDirection="column" width={width} flexShrink={0} onKeyDownCapture={noteKey}>
      <Box paddingLeft={2} paddingRight={1} justifyContent="space-between" onClick={props.onHome}>
        <Text bold>{props.onHome ? <Gradient colors={BRAND}>Tessera</Gradient> : 'Stories'}</Text>
        <Text color="text.muted">{(found ?? stories).length}</Text>
      </Box>
      <TextInput
        id="search"
        marginLeft={2}
        marginRight={1}
        marginBottom={1}
        ref={search}
        focusable="click"
        value={query}
        onChange={find}
        placeholder="/ to search"
        aria-label="Search"
      />
      <List
        id="stories"
        ref={list}
        aria-label="Stories"
        autoFocus
        focusable
        flexGrow={1}
        flexBasis={0}
        marginRight={isNarrow ? 0 : 1}
        items={rows}
        getKey={({ key }) => key}
        renderItem={drawRow}
        scrollbar={false}
        overflowMarks
        empty="No match"
        keysWithin={isSearching ? search : undefined}
        selectedIndex={selectedIndex}
        onSelect={select}
        onActivate={props.onOpen}
      />
    </Box>
  );
}
