// Type-checks every `tsx` and `ts` sample in the given Markdown files, or in all the docs. It also checks their links,
// their tables' headings, how they spell `npx`, and that the props, style parts and key actions in them are the real ones.
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, normalize } from 'node:path';
import * as React from 'react';
import { checkActions } from './docs/check-actions.mjs';
import { checkProps, checkTableHeadings } from './docs/check-props.mjs';
import { readComponents } from './docs/read-components.mjs';
import { readPage } from './docs/read-page.mjs';
import { tableOfContents } from './steps/manual-index.mjs';
import { members, root, run, sources } from './steps/task.mjs';

const manual = ['README.md', ...sources('docs').filter((file) => file.endsWith('.md'))];
const given = process.argv.slice(2).map(normalize);
const pages = given.length > 0 ? given : manual;
mkdirSync(join(root, '.cache'), { recursive: true });
const folder = mkdtempSync(join(root, '.cache', 'samples-'));
process.once('exit', () => rmSync(folder, { recursive: true }));

/** @param {string} text */
const anchorsOf = (text) =>
  [...text.matchAll(/^#+ (.*)/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

for (const page of pages) {
  const text = readFileSync(join(root, page), 'utf8');
  for (const { 1: code, index } of text.matchAll(/^```tsx?\n(.*?)^```/gms)) {
    // Blank lines in front make the compiler's line numbers those of the page.
    const line = text.slice(0, index).split('\n').length;
    writeFileSync(join(folder, `${page.replace(/\W/g, '-')}-${line}.tsx`), `${'\n'.repeat(line)}${code}\nexport {};\n`);
  }
  // Without `--no`, npx would fetch a stranger's package of that name. Without `--`, npm takes the options for its own.
  for (const [spelling] of text.matchAll(/npx (?!--no -- )(?:-\S+ )*(?:create-)?tessera[\w-]*/g)) {
    console.error(`${page}: write "npx --no -- …", not "${spelling}".`);
    process.exitCode = 1;
  }
  if (dirname(page) === 'docs' && !tableOfContents().includes(page.replace('\\', '/'))) {
    console.error(`${page}: add it to the table under "The manual" in README.md.`);
    process.exitCode = 1;
  }
  const prose = text.replace(/^```.*?^```|`[^`\n]*`/gms, '');
  for (const [, path, anchor] of prose.matchAll(/\]\((?!\w+:)([^)#]*)#?([^)]*)\)/g)) {
    const target = path ? join(root, dirname(page), path) : join(root, page);
    if (existsSync(target) && (!anchor || anchorsOf(readFileSync(target, 'utf8')).includes(anchor))) continue;
    console.error(`${page}: the link to ${path}${anchor && `#${anchor}`} is broken.`);
    process.exitCode = 1;
  }
}

/** @param {string} file */
const read = (file) => readFileSync(join(root, file), 'utf8').replaceAll('\r\n', '\n');
const entryPoints = Object.values(JSON.parse(read('package.json')).exports).flatMap(({ types }) =>
  types ? join(root, types.replace('dist/types', 'packages').replace('.d.ts', '.ts')) : [],
);
const source = members('packages')
  .flatMap((member) => sources(join(member, 'src')))
  .filter((file) => /(?<!\.stories)\.tsx?$/.test(file))
  .map(read)
  .join('\n');
// All the pages are read, as any of them may be the one that describes a component.
const parsed = [...new Set([...manual, ...pages])].map((page) => readPage(page, read(page)));
const components = readComponents(entryPoints, join(root, 'tsconfig.json'), folder);
const problems = [
  ...parsed.flatMap(checkTableHeadings),
  ...checkProps(parsed, components, new Set([...(source.match(/\w+/g) ?? []), ...Object.keys(React)])),
  ...checkActions(parsed, source),
];
for (const { path, line, message } of problems.sort((a, b) => a.path.localeCompare(b.path) || a.line - b.line)) {
  if (given.length > 0 && !given.includes(path)) continue;
  console.error(`${path}${line > 0 ? `:${line}` : ''}: ${message}`);
  process.exitCode = 1;
}

writeFileSync(join(folder, 'empty.ts'), 'export {};\n');
writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ extends: '../../tsconfig.json', include: ['*'] }));
run(process.execPath, ['node_modules/typescript/bin/tsc', '-p', folder]);
