import { type ReactNode, useState } from 'react';
import {
  Box,
  Text,
  useFocusManager,
  useInterval,
  useKeymap,
  useReducedMotion,
  useTerminalFocus,
  useWindowSize,
} from 'tessera-tui';
import { List, Panel, Switch } from 'tessera-tui/components';
import { HelpBar } from '../help-bar.js';
import type { PlaceProps } from '../place.js';
import { SHOWCASES, type Showcase } from '../showcases.js';
import { BANNER_SIZE, Banner } from './banner.js';
import { Exhibits, MoreExhibits } from './exhibits.js';

const MENU_WIDTH = 42;
/** The rows of the menu, with its border. */
const MENU_HEIGHT = SHOWCASES.length + 4;
/** Milliseconds from one frame of the animation to the next. */
const STEP = 125;

const HINTS = { 'list.activate': 'open', 'gallery.theme': 'theme', 'keyHelp.open': 'keys', 'gallery.quit': 'quit' };

interface Entry {
  readonly key: string;
  readonly name: string;
  readonly summary: string;
  readonly showcase?: Showcase;
}

const drawEntry = ({ key, name, summary }: Entry): ReactNode => (
  <Text wrap="truncate">
    <Text color="accent.primary">{key}</Text> <Text bold>{name.padEnd(8)}</Text>{' '}
    <Text color="text.muted">{summary}</Text>
  </Text>
);

/** Seconds of animation. They stand still while the window is in the background, and for reduced motion. */
function useShowTime(isOn: boolean): number {
  const [time, setTime] = useState(0);
  const isWatched = useTerminalFocus();
  useInterval(() => setTime((old) => old + STEP / 1000), isOn && isWatched ? STEP : null);
  return time;
}

interface WelcomeProps extends PlaceProps {
  readonly storyCount: number;
  onStart(showcase: Showcase, entry: number): void;
}

/** The first page: the name, some widgets at work, and the ways to the stories and the showcases. */
export function Welcome({ place, onChange, storyCount, onStart }: WelcomeProps): ReactNode {
  const { columns, rows } = useWindowSize();
  const { activeId, focus } = useFocusManager();
  const mayMove = !useReducedMotion();
  const time = useShowTime(mayMove && place.isAnimated);
  const entries: (Entry | undefined)[] = [
    { key: 's', name: 'stories', summary: `All ${storyCount}, with the manual` },
    undefined,
    ...SHOWCASES.map((showcase, index) => ({ ...showcase, key: String((index + 1) % 10), showcase })),
  ];
  const open = (index: number): void => {
    const showcase = entries[index]?.showcase;
    if (showcase) onStart(showcase, index);
    else onChange({ page: 'stories', entry: index });
  };
  useKeymap({
    ...Object.fromEntries(
      entries.flatMap((entry, index) =>
        entry ? [[`open.${entry.name}`, { keys: entry.key, description: entry.name, run: () => open(index) }]] : [],
      ),
    ),
    'gallery.back': { keys: 'escape', description: 'back to the menu', run: () => focus('menu') },
  });

  const isWide = columns >= 76;
  // What the banner, the menu and the help bar leave.
  const spare = rows - BANNER_SIZE.rows - MENU_HEIGHT - 1;
  return (
    <>
      <Box
        flexDirection="column"
        flexGrow={1}
        flexBasis={0}
        justifyContent="center"
        paddingTop={spare >= 3 ? 1 : 0}
        alignSelf="center"
        width={Math.min(columns, 112)}
        paddingX={1}
      >
        {columns >= BANNER_SIZE.columns + 2 && spare >= 0 && <Banner time={time} />}
        {spare !== 0 && (
          <Text
            wrap="truncate"
            alignSelf="center"
            flexShrink={0}
            marginTop={spare >= 2 ? 1 : 0}
            marginBottom={spare >= 4 ? 1 : 0}
          >
            <Text bold>React for the terminal.</Text> <Text color="text.muted">This page is made with it.</Text>
          </Text>
        )}
        <Box flexDirection="column" flexShrink={1}>
          <Box gap={1} height={MENU_HEIGHT} flexShrink={1} justifyContent="center">
            <Panel title="Start here" width={Math.min(MENU_WIDTH, columns - 2)} flexShrink={0} paddingX={0}>
              <List
                id="menu"
                aria-label="Stories and showcases"
                autoFocus
                flexGrow={1}
                items={entries}
                describeItem={(entry) =>
                  entry ? `${entry.name}: ${entry.summary}` : { kind: 'header', label: '  Showcases' }
                }
                renderItem={(entry) => entry && drawEntry(entry)}
                selectedIndex={place.entry}
                onSelect={(_entry, entry) => onChange({ entry })}
                onActivate={(_entry, index) => open(index)}
              />
            </Panel>
            {isWide && <Exhibits time={time} />}
          </Box>
          {isWide && spare >= 12 && <MoreExhibits time={time} leftWidth={MENU_WIDTH} />}
        </Box>
      </Box>
      <HelpBar labels={activeId === 'menu' ? HINTS : undefined}>
        {mayMove && (
          <Switch flexShrink={0} value={place.isAnimated} onChange={(isAnimated) => onChange({ isAnimated })}>
            Motion
          </Switch>
        )}
      </HelpBar>
    </>
  );
}
