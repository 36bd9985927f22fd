import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { readTextFileSync } from 'tessera-tui';
import { type Story, sectionOf, subjectOf, toKebab } from './stories.js';

/** A page of Markdown, and the line of the heading to open it at. */
export interface ManualPage {
  readonly path: string;
  readonly text: string;
  readonly line: number;
}

/** For a title or a section that no page is named after or shows: the guide, and a text in the part to open it at. */
const GUIDES: Record<string, [page: string, mention: string]> = {
  'Core/Hooks': ['running.md', '`useInterval('],
  'Core/Key bindings': ['keys.md', '`useKeymap`'],
  'Core/Selection': ['mouse.md', '`useTextSelection'],
  'Core/Static': ['layout.md', '`Static`'],
  'Effects/Motion': ['effects.md', 'useTween'],
  'Showcases/Chat': ['showcases.md', '## Chat'],
  Showcases: ['showcases.md', ''],
};

/** Without the pictures, which are of the story itself, and without the links, which lead nowhere from here. */
const forTerminal = (text: string): string =>
  text
    .replace(/^!\[.*\]\(.*\.svg\)\n\n?/gm, '')
    .replace(/\[([^\]\n]+)\]\((?!https?:)(?:[\w./-]+\.(?:md|tsx?))?(?:#[\w-]+)?(?<!\()\)/g, '$1');

/** The page, at the heading above a text. There is none if the file or the text is missing. */
function open(path: string, mention = ''): ManualPage | undefined {
  if (!statSync(path, { throwIfNoEntry: false })?.isFile()) return undefined;
  const source = readTextFileSync(path);
  const at = source.indexOf(mention);
  if (at < 0) return undefined;
  const above = forTerminal(source.slice(0, at + mention.length)).split('\n');
  const heading = above.findLastIndex((line) => /^#{2,} /.test(line));
  return { path, text: forTerminal(source), line: Math.max(0, heading) + 1 };
}

function findOwnPage(story: Story, docs: string): ManualPage | undefined {
  const name = `${toKebab(subjectOf(story))}.md`;
  const named = open(join(docs, 'widgets', name)) ?? open(join(docs, name));
  if (named) return named;
  for (const guide of readdirSync(docs).filter((file) => file.endsWith('.md'))) {
    const path = join(docs, guide);
    const pictured = open(path, `pictures/${toKebab(story.title)}--`);
    if (pictured) return open(path, `pictures/${story.id}.`) ?? pictured;
  }
  const [page, mention] = GUIDES[story.title] ?? GUIDES[sectionOf(story)] ?? [];
  return page === undefined ? undefined : open(join(docs, page), mention);
}

/**
 * A story's page of the manual. For one of Tessera's, in the package at `root`, that is the page of its name, or else
 * the guide that shows its picture, or else the one in `GUIDES`. For a user's `x.stories.tsx` it is the `x.md` beside it.
 */
export function findPage(story: Story, root: string | undefined): ManualPage | undefined {
  const beside = story.path.replace(/\.stories\.\w+$/, '.md');
  try {
    if (root !== undefined) return findOwnPage(story, join(root, 'docs'));
    return beside === story.path ? undefined : open(beside);
  } catch (error) {
    return { path: beside, text: `The manual cannot be read.\n\n    ${(error as Error).message}`, line: 1 };
  }
}
