// The gallery without a terminal: lists, stories as text, and pictures.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { ColorScheme } from 'tessera-tui';
import { renderTest, type TestApp } from 'tessera-tui/testing';
import { type Theme, ThemeProvider } from 'tessera-tui/theme';
import type { Story } from './stories.js';
import { catchStrayErrors, onStrayError } from './stray-errors.js';

export interface Look {
  readonly theme: Theme;
  readonly colorScheme: ColorScheme;
}

/** Takes a story to the state that its parameters describe, and reads something from its screen. */
async function captureStory(
  story: Story,
  { theme, colorScheme }: Look,
  read: (app: TestApp) => string,
): Promise<string> {
  const { columns, rows, inline, keys = [], advance = 0, waitFor } = story.parameters;
  const app = await renderTest(
    <ThemeProvider theme={theme} fill>
      <story.View args={story.args} />
    </ThemeProvider>,
    { columns, rows, colorScheme, alternateScreen: !inline },
  );
  try {
    await app.press(...keys);
    await app.advance(advance);
    // On a busy machine, loading a grammar can take more than the default five seconds.
    if (waitFor) await app.waitFor(waitFor, 30_000);
    return read(app);
  } finally {
    await app.unmount();
  }
}

/** A story that fails is reported and sets the exit status, and the rest go on. */
const forEachStory = (stories: Story[], visit: (story: Story) => Promise<void>): Promise<void> =>
  catchStrayErrors(async () => {
    for (const story of stories) {
      const report = (error: Error): void => {
        console.error(`${story.id}: ${error.message}`);
        process.exitCode = 1;
      };
      const stopListening = onStrayError(story.id, report);
      await visit(story).catch(report);
      stopListening();
    }
  });

export const printStories = (stories: Story[], look: Look): Promise<void> =>
  forEachStory(stories, async (story) =>
    console.log(`${story.title} · ${story.name}\n\n${await captureStory(story, look, (app) => app.text())}\n`),
  );

export async function saveScreenshots(stories: Story[], folder: string, look: Look): Promise<void> {
  mkdirSync(folder, { recursive: true });
  await forEachStory(stories, async (story) =>
    writeFileSync(join(folder, `${story.id}.svg`), await captureStory(story, look, (app) => app.screenshot())),
  );
}

/** The first story of each section, and no more than a few. */
export function sampleOf(stories: Story[]): Story[] {
  const sectionOf = (story: Story | undefined): string | undefined => story?.title.split('/')[0];
  return stories
    .filter((story, index) => sectionOf(story) !== sectionOf(stories[index - 1]) && sectionOf(story) !== 'Showcases')
    .slice(0, 8);
}
