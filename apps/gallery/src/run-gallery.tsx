import { parseArgs } from 'node:util';
import { render } from 'tessera-tui';
import { loadTheme } from 'tessera-tui/theme';
import { type Departure, Gallery, type GalleryProps } from './gallery.js';
import { printStories, sampleOf, saveScreenshots } from './headless.js';
import { runShowcase } from './run-showcase.js';
import { collectStories, type StorySource } from './stories.js';
import { catchStrayErrors } from './stray-errors.js';
import { runInWholeWindow } from './whole-window.js';

export const GALLERY_HELP = `Usage: tessera gallery [options] [files, folders or globs…]

Browses *.stories.tsx files: Tessera's own, or yours, which reload as you save them.

  --list               Print the id of each story
  --story ID           Open this story. Without a terminal, print it
  --screenshots DIR    Write an SVG picture of each story, or of the one given
  --theme NAME         A theme's id or file
  --light              Take the pictures in a light terminal`;

const OPTIONS = {
  list: { type: 'boolean' },
  story: { type: 'string' },
  screenshots: { type: 'string' },
  theme: { type: 'string', default: 'default' },
  light: { type: 'boolean' },
} as const;

/**
 * Shows the gallery until the user quits, which ends the process. It ends whenever a story or a showcase gets the terminal, and then starts
 * where it was, so that the two never share the process's streams, signals or errors.
 */
async function browse(props: GalleryProps): Promise<void> {
  for (let departure: Departure | undefined; ; ) {
    const app = render(<Gallery {...props} resume={departure?.place} />, { alternateScreen: true });
    // The app has reported its own error.
    departure = (await app.waitUntilExit().catch(() => {
      process.exitCode = 1;
    })) as Departure | undefined;
    if (departure === undefined) break;
    if (departure.showcase) await runShowcase(departure.showcase, props.source.root as string);
    else await runInWholeWindow(props.source, departure.place);
  }
  // A timer or a socket that a story has left behind would keep the shell's prompt from coming back.
  await new Promise((resolve) => process.stdout.write('', resolve));
  process.exit();
}

/** Runs `tessera gallery`. `load` gives the stories for the patterns among the arguments. */
export async function runGallery(args: string[], load: (patterns: string[]) => Promise<StorySource>): Promise<void> {
  const { values, positionals } = parseArgs({ args, options: OPTIONS, allowPositionals: true });
  const theme = await loadTheme(values.theme);
  const source = await load(positionals);
  const stories = collectStories(source.get());
  const chosen = stories.filter(({ id }) => id === (values.story ?? id));
  if (values.story !== undefined && chosen.length === 0)
    throw new Error(`There is no story "${values.story}". --list gives the ids.`);
  const look = { theme, colorScheme: theme.variant ?? (values.light ? 'light' : 'dark') };

  if (values.list) console.log(chosen.map(({ id }) => id).join('\n'));
  else if (values.screenshots !== undefined) await saveScreenshots(chosen, values.screenshots, look);
  else if (process.stdout.isTTY)
    await catchStrayErrors(() => browse({ source, initialId: values.story, initialTheme: theme }));
  else if (values.story !== undefined) await printStories(chosen, look);
  else {
    await printStories(sampleOf(stories), look);
    console.log(
      `These are a few of ${stories.length} stories. Run this in a terminal to browse them all, or pass --list.`,
    );
  }
}
