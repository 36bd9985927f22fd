import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root, sources } from './task.mjs';

/** The pages on Tessera's own making, which someone who writes an app can skip. */
const OPTIONAL = ['architecture', 'compatibility', 'contributing', 'git-client', 'internals', 'performance'];

/**
 * A page's line: its title, its first sentence, and for a guide its headings.
 * @param {string} page
 */
function entryOf(page) {
  const text = readFileSync(join(root, page), 'utf8').replace(/^```.*?^```/gms, '');
  const [heading, ...blocks] = text.split(/\r?\n\r?\n/);
  const lead = /^[#|!]/.test(blocks[0] ?? '#') ? '' : blocks[0].replace(/\s+/g, ' ').replace(/\[(.*?)\]\(.*?\)/g, '$1');
  const sentence = lead.split(/(?<=\.) (?=[A-Z`])/)[0].replace(/:$/, '.');
  const sections = page.includes('/widgets/') ? [] : [...text.matchAll(/^## (.*)/gm)].map(([, title]) => title);
  const about = [sentence, sections.length > 0 && `Sections: ${sections.join('; ')}.`].filter(Boolean).join(' ');
  return `- [${heading.replace(/^# /, '')}](${page})${about && `: ${about}`}`;
}

/** The pages that the README's table of contents links to, in reading order. */
export function tableOfContents() {
  const sections = readFileSync(join(root, 'README.md'), 'utf8').split(/^## /m);
  const contents = sections.find((section) => section.startsWith('The manual')) ?? '';
  return [...contents.matchAll(/docs\/[\w-]+\.md/g)].map(([page]) => page);
}

/** Writes `llms.txt`, the index of the manual for coding agents, in the form that llmstxt.org describes. */
export function writeManualIndex() {
  const pages = sources('docs')
    .map((page) => page.replaceAll('\\', '/'))
    .filter((page) => page.endsWith('.md'))
    .sort();
  const widgets = pages.filter((page) => page.includes('/widgets/'));
  const optional = pages.filter((page) => OPTIONAL.some((name) => page === `docs/${name}.md`));
  const contents = tableOfContents();
  const guides = pages
    .filter((page) => !widgets.includes(page) && !optional.includes(page))
    .sort((a, b) => contents.indexOf(a) - contents.indexOf(b));
  const { description } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  const text = [
    '# Tessera',
    `> ${description}.`,
    'This is the manual of the installed version, and its paths start from this file. Begin with [the README](README.md) and\n' +
      '[the tutorial](docs/tutorial.md), and see [imports](docs/imports.md) for the entry point of each name.\n' +
      'Each prop is described, with its default, in `dist/types`, and `apps/examples/src` has whole apps.',
    ...Object.entries({ Guides: guides, Widgets: widgets, Optional: optional }).flatMap(([title, list]) => [
      `## ${title}`,
      list.map(entryOf).join('\n'),
    ]),
  ].join('\n\n');
  const path = join(root, 'llms.txt');
  if (!existsSync(path) || readFileSync(path, 'utf8') !== `${text}\n`) writeFileSync(path, `${text}\n`);
}
