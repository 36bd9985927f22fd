// Type-checks every `tsx` and `ts` sample in the given Markdown files, or in all the docs, and checks their links
// and how they spell `npx`.
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { root, run, sources } from './steps/task.mjs';

const pages =
  process.argv.length > 2
    ? process.argv.slice(2)
    : ['README.md', ...sources('docs').filter((file) => file.endsWith('.md'))];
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
  const prose = text.replace(/^```.*?^```|`[^`\n]*`/gms, '');
  for (const [, path, anchor] of prose.matchAll(/\]\((?!\w+:)([^)#]*)#?([^)]*)\)/g)) {
    const target = path ? join(root, dirname(page), path) : join(root, page);
    if (existsSync(target) && (!anchor || anchorsOf(readFileSync(target, 'utf8')).includes(anchor))) continue;
    console.error(`${page}: the link to ${path}${anchor && `#${anchor}`} is broken.`);
    process.exitCode = 1;
  }
}

writeFileSync(join(folder, 'empty.ts'), 'export {};\n');
writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ extends: '../../tsconfig.json', include: ['*'] }));
run(process.execPath, ['node_modules/typescript/bin/tsc', '-p', folder]);
