import { type ReactNode, useState } from 'react';
import { Box, type ColorDepth, Text, useFocusManager, useWindowSize } from 'tessera-tui';
import { LogBuffer } from 'tessera-tui/components';
import { HelpBar, useActions } from './help-bar.js';
import type { Place, PlaceProps } from './place.js';
import { Sidebar } from './sidebar.js';
import { SIZES } from './stage/stage.js';
import type { Story } from './stories.js';
import { Workbench } from './workbench.js';

const DEPTHS: ColorDepth[] = ['truecolor', '256', '16', 'grey', 'none'];
const after = <Item,>(items: Item[], item: Item): Item => items[(items.indexOf(item) + 1) % items.length];

/** The help bar, by the id of what has the focus. */
const HINTS: Record<string, Record<string, string>> = {
  stories: {
    'list.activate': 'try',
    'gallery.wholeWindow': 'full window',
    'keyHelp.open': 'keys',
    'gallery.manual': 'manual',
    'gallery.source': 'source',
    'gallery.search': 'search',
    'gallery.quit': 'quit',
    'gallery.welcome': 'welcome',
    'gallery.theme': 'theme',
    'gallery.size': 'size',
    'gallery.colors': 'colours',
    'gallery.restart': 'restart',
  },
  stage: { 'terminal.release': 'leave the story, which now has all other keys' },
  search: { 'list.activate': 'try', 'list.next': 'next', 'gallery.back': 'back' },
  manual: {
    'gallery.back': 'back',
    'scroll.pageDown': 'page',
    'documentView.search': 'find',
    'gallery.source': 'source',
  },
  source: {
    'gallery.back': 'back',
    'scroll.pageDown': 'page',
    'documentView.search': 'find',
    'gallery.manual': 'manual',
  },
};

/** What belongs to one run of one story. */
export const freshStory = (): Pick<Place, 'edits' | 'log'> => ({ edits: {}, log: new LogBuffer({ capacity: 1000 }) });

interface BrowserProps extends PlaceProps {
  readonly stories: Story[];
  readonly root: string | undefined;
  onWholeWindow(story: Story): void;
}

/** A list of stories beside the live one. */
export function Browser({ place, onChange, stories, root, onWholeWindow }: BrowserProps): ReactNode {
  const story = stories.find(({ id }) => id === place.storyId) ?? stories.at(0);
  const [run, setRun] = useState(0);
  const { focus, activeId } = useFocusManager();
  const { columns } = useWindowSize();
  // At 80 columns this leaves the stage the 60 that a story has by default.
  const sidebarWidth = columns < 100 ? 18 : 28;
  const toWelcome = root === undefined ? undefined : (): void => onChange({ page: 'welcome', query: '' });
  const restart = (): void => {
    onChange(freshStory());
    setRun(run + 1);
  };

  useActions({
    'gallery.back': { keys: 'escape', label: 'back', enabled: activeId !== 'stories', run: () => focus('stories') },
    'gallery.welcome': {
      keys: 'escape',
      description: 'go to the welcome page',
      enabled: toWelcome !== undefined && activeId === 'stories',
      run: () => toWelcome?.(),
    },
    'gallery.wholeWindow': {
      keys: 'f',
      label: 'full window',
      enabled: story !== undefined,
      run: () => story && onWholeWindow(story),
    },
    'gallery.search': { keys: '/', label: 'search', run: () => focus('search') },
    'gallery.size': { keys: 's', label: 'size', run: () => onChange({ size: after(SIZES, place.size) }) },
    'gallery.colors': { keys: 'c', label: 'colours', run: () => onChange({ depth: after(DEPTHS, place.depth) }) },
    'gallery.restart': { keys: 'r', label: 'restart', run: restart },
  });

  return (
    <>
      <Box flexGrow={1} flexBasis={0}>
        <Sidebar
          width={sidebarWidth}
          stories={stories}
          selected={story}
          query={place.query}
          onQueryChange={(query) => onChange({ query })}
          onSelect={(next) => next !== story && onChange({ storyId: next.id, ...freshStory() })}
          onOpen={() => focus('stage')}
          onHome={toWelcome}
        />
        {story ? (
          <Workbench key={`${story.id} ${run}`} {...{ story, root, place, onChange }} width={columns - sidebarWidth} />
        ) : (
          <Text color="text.muted" margin={1}>
            These files export no stories.
          </Text>
        )}
      </Box>
      <HelpBar labels={HINTS[activeId ?? '']} />
    </>
  );
}
