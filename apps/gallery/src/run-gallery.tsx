import { parseArgs } from 'node:util';
import { render } from 'tessera-tui';
import { loadTheme } from 'tessera-tui/theme';
import { Gallery } from './gallery.js';
import { printStories, sampleOf, saveScreenshots } from './headless.js';
import { collectStories, type StorySource } from './stories.js';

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
    await render(<Gallery source={source} initialId={values.story} initialTheme={theme} />, { alternateScreen: true })
      .waitUntilExit()
      .catch(() => (process.exitCode = 1));
  else if (values.story !== undefined) await printStories(chosen, look);
  else {
    await printStories(sampleOf(stories), look);
    console.log(
      `These are a few of ${stories.length} stories. Run this in a terminal to browse them all, or pass --list.`,
    );
  }
}
