import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import { type ReactNode, useMemo, useState } from 'react';
import { Box, kittyModifiers, Portal, parseKey, render, Text, useApp, useInput, useTimeout } from 'tessera-tui';
import { ThemeProvider } from 'tessera-tui/theme';
import { argsOf, type Place, WAY_BACK } from './place.js';
import { pressKeys } from './press-keys.js';
import { collectStories, type StorySource } from './stories.js';
import { describeError, onStrayError } from './stray-errors.js';
import { useStories } from './use-stories.js';
import { waitForKey } from './wait-for-key.js';

/** How long the way back is named, in milliseconds. After that nothing covers the story. */
const HINT_TIME = 4000;

const ABOVE_OVERLAYS = 10_000;

const LOCKS = kittyModifiers.capsLock | kittyModifiers.numLock;

const HINT = (
  <Text inverse wrap="truncate">
    {' '}
    <Text bold>Ctrl+]</Text> or <Text bold>F6</Text> back to the gallery{' '}
  </Text>
);

function WholeWindow({ source, place }: { source: StorySource; place: Place }): ReactNode {
  const story = useStories(source).find(({ id }) => id === place.storyId);
  const args = useMemo(() => story && argsOf(story, place.edits, place.log), [story, place]);
  const [showsHint, setShowsHint] = useState(true);
  const { exit } = useApp();
  useTimeout(() => setShowsHint(false), HINT_TIME);
  useInput((_input, key) => key.escape && exit(), { global: true });
  return (
    <ThemeProvider theme={place.theme} fill>
      {story && args ? <story.View args={args} /> : <Text color="text.muted">The story is no longer in its file.</Text>}
      {story?.parameters.inline
        ? showsHint && HINT
        : showsHint && (
            <Portal>
              <Box position="absolute" right={0} bottom={0} zIndex={ABOVE_OVERLAYS}>
                {HINT}
              </Box>
            </Portal>
          )}
    </ThemeProvider>
  );
}

/** Runs the story of a place as an app on the real terminal, until it ends or the user leaves it. */
export async function runInWholeWindow(source: StorySource, place: Place): Promise<void> {
  const story = collectStories(source.get()).find(({ id }) => id === place.storyId);
  const keys = WAY_BACK.map(parseKey);
  // The channel hears each key before any handler does, so the story cannot keep one from it.
  const listen = (message: unknown): void => {
    const event = message as { name?: string; modifiers?: number };
    if (keys.some(({ name, modifiers }) => name === event.name && modifiers === ((event.modifiers ?? 0) & ~LOCKS)))
      queueMicrotask(() => app.unmount());
  };
  const app = render(<WholeWindow source={source} place={place} />, {
    alternateScreen: !story?.parameters.inline,
    colorDepth: place.depth === 'truecolor' ? undefined : place.depth,
  });
  subscribe('tessera:event', listen);
  // The app reports only the errors that it has caught itself.
  let stray: Error | undefined;
  const fail = (error: Error): void => {
    stray ??= error;
    app.unmount(error);
  };
  const stopListening = onStrayError(place.storyId ?? '', fail);
  let isRunning = true;
  // Once the story has ended, a key would go to the gallery.
  const send = (input: string): void => void (isRunning && process.stdin.unshift(input));
  pressKeys(app, story?.parameters.keys ?? [], send).catch(fail);
  const hasCrashed = await app.waitUntilExit().then(
    () => false,
    () => true,
  );
  isRunning = false;
  stopListening();
  unsubscribe('tessera:event', listen);
  if (!hasCrashed) return;
  // The story's error is not the gallery's.
  process.exitCode = undefined;
  if (stray) console.error(describeError(stray));
  await waitForKey('The story has thrown an error.');
}
