import { type ReactNode, useState } from 'react';
import { useApp } from 'tessera-tui';
import { KeyHelp, Modal, ThemeSelector } from 'tessera-tui/components';
import { type Theme, ThemeProvider } from 'tessera-tui/theme';
import { Browser, freshStory } from './browser.js';
import { ClickTargets, useActions } from './help-bar.js';
import type { Place } from './place.js';
import type { Showcase } from './showcases.js';
import type { StorySource } from './stories.js';
import { useStories } from './use-stories.js';
import { Welcome } from './welcome/welcome.js';

export interface GalleryProps {
  readonly source: StorySource;
  readonly initialId?: string;
  readonly initialTheme: Theme;
  /** Where the user was when the gallery last gave the terminal away. */
  readonly resume?: Place;
}

/** What the gallery exits with to give the terminal to a showcase, or else to the story of the place. */
export interface Departure {
  readonly place: Place;
  readonly showcase?: Showcase;
}

function Pages({ source, initialId, initialTheme, resume }: GalleryProps): ReactNode {
  const stories = useStories(source);
  const [place, setPlace] = useState<Place>(
    () =>
      resume ?? {
        page: source.root !== undefined && initialId === undefined ? 'welcome' : 'stories',
        entry: 0,
        isAnimated: true,
        storyId: initialId,
        query: '',
        theme: initialTheme,
        size: 'fit',
        depth: 'truecolor',
        ...freshStory(),
      },
  );
  const change = (changes: Partial<Place>): void => setPlace((old) => ({ ...old, ...changes }));
  const [preview, setPreview] = useState<Theme>();
  const [isChoosing, setChoosing] = useState(false);
  const { exit } = useApp();
  const depart = (departure: Departure): void => exit(departure);
  const theme = preview ?? place.theme;

  useActions({
    'gallery.theme': { keys: 't', label: 'theme', run: () => setChoosing(true) },
    'gallery.quit': { keys: 'q', label: 'quit', run: () => exit() },
  });

  return (
    <ThemeProvider theme={theme} fill>
      {place.page === 'welcome' ? (
        <Welcome
          place={place}
          onChange={change}
          storyCount={stories.length}
          onStart={(showcase, entry) => depart({ place: { ...place, entry }, showcase })}
        />
      ) : (
        <Browser
          place={{ ...place, theme }}
          onChange={change}
          stories={stories}
          root={source.root}
          onWholeWindow={(story) => depart({ place: { ...place, storyId: story.id } })}
        />
      )}
      <KeyHelp />
      <Modal open={isChoosing} onClose={() => setChoosing(false)} title="Theme" width={64} height={18}>
        <ThemeSelector
          flexGrow={1}
          value={place.theme.id}
          onPreview={setPreview}
          onActivate={(next) => {
            change({ theme: next });
            setChoosing(false);
          }}
        />
      </Modal>
    </ThemeProvider>
  );
}

/** The welcome page, which only Tessera's own stories have, and the story browser. */
export function Gallery(props: GalleryProps): ReactNode {
  const [targets] = useState(() => new Map<string, () => void>());
  return (
    <ClickTargets value={targets}>
      <Pages {...props} />
    </ClickTargets>
  );
}
