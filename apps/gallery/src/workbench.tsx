import { type ReactNode, useEffect, useMemo, useRef, useState } from 'react';
import { Box, type DOMElement, useFocusManager, useFocusWithin, useWindowSize } from 'tessera-tui';
import { LogView, Tabs } from 'tessera-tui/components';
import { codeFormatter, DocumentView, markdownFormatter } from 'tessera-tui/documents';
import { Controls } from './controls.js';
import { useActions } from './help-bar.js';
import { findPage } from './manual.js';
import { argsOf, type PlaceProps } from './place.js';
import { Stage } from './stage/stage.js';
import type { Story } from './stories.js';

const MARKDOWN = markdownFormatter();
const TSX = codeFormatter('tsx');

/** The rows of the tabs' labels and the line below them. */
const TAB_BAR = 2;
/** The rows of the stage's border and the help bar. */
const AROUND_STORY = 3;
/** From this height on, there is room to read below the story. */
const TALL = 36;
/** From this width on, the manual and the source stand side by side. */
const WIDE = 90;

/** The rows of the tabs, which give way to a story that needs them unless they are in use. */
function tabsHeight(rows: number, story: Story, isInUse: boolean): number {
  const usual = rows >= TALL ? Math.floor(rows * 0.45) : Math.max(5, Math.floor(rows * 0.3));
  const spare = rows - AROUND_STORY - story.wantedSize.rows;
  if (isInUse || spare >= usual) return usual;
  return spare > TAB_BAR + 1 ? spare : TAB_BAR;
}

interface WorkbenchProps extends PlaceProps {
  readonly story: Story;
  readonly root: string | undefined;
  readonly width: number;
}

/** One story: the stage, and below it the manual, the source, the controls and the log of its callbacks. */
export function Workbench({ story, root, width, place, onChange }: WorkbenchProps): ReactNode {
  const { edits, log } = place;
  const args = useMemo(() => argsOf(story, edits, log), [story, edits, log]);
  const page = useMemo(() => findPage(story, root), [story, root]);
  const { rows } = useWindowSize();
  const { focus, focusNext, activeId } = useFocusManager();
  const tabs = useRef<DOMElement>(null);
  const isInUse = useFocusWithin(tabs);
  const isPaired = page !== undefined && width >= WIDE;

  let tab = place.tab ?? 'manual';
  if (tab === 'manual' && !page) tab = Object.keys(args).length > 0 ? 'controls' : 'source';
  if (tab === 'source' && isPaired) tab = 'manual';

  // In a low window a text takes the stage's room, from when it gets the focus until the focus leaves the tabs.
  const [hasRead, setHasRead] = useState(false);
  if (hasRead && !isInUse) setHasRead(false);
  else if (!hasRead && isInUse && (activeId === 'manual' || activeId === 'source')) setHasRead(true);
  const isReading = hasRead && rows < TALL && (tab === 'manual' || tab === 'source');

  // A text can only take the focus once its tab shows.
  const [asked, setAsked] = useState<{ id: string }>();
  useEffect(() => asked && focus(asked.id), [asked, focus]);
  const read = (id: string) => (): void => {
    onChange({ tab: id });
    setAsked({ id });
  };
  useActions({
    'gallery.manual': { keys: 'm', label: 'manual', enabled: page !== undefined, run: read('manual') },
    'gallery.source': { keys: 'v', label: 'source', run: read('source') },
  });

  const text = { flexGrow: 1, flexBasis: 0, paddingLeft: 1 };
  const manual = page && (
    <DocumentView id="manual" aria-label="Manual" {...text} formatter={MARKDOWN} scrollToLine={page.line}>
      {page.text}
    </DocumentView>
  );
  const source = (
    <DocumentView id="source" aria-label="Source" {...text} formatter={TSX} softWrap={false} scrollToLine={story.line}>
      {story.source}
    </DocumentView>
  );
  const pair = (
    <Box flexGrow={1} flexBasis={0} gap={1}>
      {manual}
      {source}
    </Box>
  );
  const texts = isPaired
    ? [{ value: 'manual', label: 'Manual and source', content: pair }]
    : [
        ...(page ? [{ value: 'manual', label: 'Manual', content: manual }] : []),
        { value: 'source', label: 'Source', content: source },
      ];
  const edit = (name: string, value: unknown): void => onChange({ edits: { ...edits, [name]: value } });
  const items = [
    ...texts,
    { value: 'controls', label: 'Controls', content: <Controls story={story} args={args} onChange={edit} /> },
    {
      value: 'log',
      label: 'Log',
      content: <LogView buffer={log} flexGrow={1} showStatus={false} empty="No callback has been called yet." />,
    },
  ];

  return (
    <Box flexDirection="column" width={width} flexShrink={0}>
      <Stage
        {...{ story, args, width }}
        theme={place.theme}
        size={place.size}
        depth={place.depth}
        isHidden={isReading}
        // The keys of the story's parameters must not move a focus that the story does not have.
        onLeave={(step) => activeId === 'stage' && (step === 1 ? focusNext() : focus('stories'))}
      />
      <Box ref={tabs} height={isReading ? rows - 1 : tabsHeight(rows, story, isInUse)} flexShrink={0} marginX={1}>
        <Tabs
          items={items}
          value={tab}
          onChange={(next) => onChange({ tab: next })}
          flexGrow={1}
          flexBasis={0}
          overflow="hidden"
        />
      </Box>
    </Box>
  );
}
