import { type ReactNode, useMemo, useState, useSyncExternalStore } from 'react';
import { Box, type ColorDepth, Text, useApp, useFocusManager, useKeymap, useMediaQuery } from 'tessera-tui';
import { KeyHints, Modal, ThemeSelector } from 'tessera-tui/components';
import { type Theme, ThemeProvider } from 'tessera-tui/theme';
import { Sidebar } from './sidebar.js';
import { SIZES } from './stage.js';
import { collectStories, type StorySource } from './stories.js';
import { Workbench } from './workbench.js';

const DEPTHS: ColorDepth[] = ['truecolor', '256', '16', 'grey', 'none'];
const after = <Item,>(items: Item[], item: Item): Item => items[(items.indexOf(item) + 1) % items.length];

interface GalleryProps {
  readonly source: StorySource;
  readonly initialId?: string;
  readonly initialTheme: Theme;
}

/** The story browser: a list of stories beside the live one. */
export function Gallery({ source, initialId, initialTheme }: GalleryProps): ReactNode {
  const files = useSyncExternalStore(source.subscribe, source.get);
  const stories = useMemo(() => collectStories(files), [files]);
  const [id, setId] = useState(initialId);
  const story = stories.find((each) => each.id === id) ?? stories.at(0);
  const [chosenTheme, setTheme] = useState(initialTheme);
  const [preview, setPreview] = useState<Theme>();
  const [isChoosing, setChoosing] = useState(false);
  const [size, setSize] = useState(SIZES[0]);
  const [depth, setDepth] = useState(DEPTHS[0]);
  const [run, setRun] = useState(0);
  const { exit } = useApp();
  const { focus, activeId } = useFocusManager();
  const isNarrow = useMediaQuery({ maxWidth: 99 });
  const theme = preview ?? chosenTheme;

  useKeymap(
    {
      'gallery.search': { keys: '/', label: 'search', run: () => focus('search') },
      'gallery.theme': { keys: 't', label: 'theme', run: () => setChoosing(true) },
      'gallery.size': { keys: 's', label: 'size', run: () => setSize(after(SIZES, size)) },
      'gallery.colors': { keys: 'c', label: 'colours', run: () => setDepth(after(DEPTHS, depth)) },
      'gallery.restart': { keys: 'r', label: 'restart', run: () => setRun(run + 1) },
      'gallery.back': { keys: 'escape', run: () => focus('stories') },
      'gallery.quit': { keys: 'q', label: 'quit', run: () => exit() },
    },
    { isActive: activeId !== 'stage' },
  );

  return (
    <ThemeProvider theme={theme} fill>
      <Box flexGrow={1} flexBasis={0}>
        <Sidebar
          width={isNarrow ? 24 : 30}
          stories={stories}
          selected={story}
          onSelect={(next) => setId(next.id)}
          onOpen={() => focus('stage')}
        />
        {story ? (
          <Workbench
            key={`${story.id} ${run}`}
            story={story}
            theme={theme}
            size={size}
            depth={depth}
            onLeave={() => focus('stories')}
          />
        ) : (
          <Text color="text.muted" margin={1}>
            These files export no stories.
          </Text>
        )}
      </Box>
      <KeyHints paddingX={1} />
      <Modal open={isChoosing} onClose={() => setChoosing(false)} title="Theme" width={64} height={18}>
        <ThemeSelector
          flexGrow={1}
          value={chosenTheme.id}
          onPreview={setPreview}
          onActivate={(next) => {
            setTheme(next);
            setChoosing(false);
          }}
        />
      </Modal>
    </ThemeProvider>
  );
}
