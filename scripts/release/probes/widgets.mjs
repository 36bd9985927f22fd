// Runs the release's stories, and notes the actions that the widgets bind and the parts that stylesheets can reach.
import { readFileSync } from 'node:fs';
import { register } from 'node:module';
import { join } from 'node:path';
import { build as bundle } from 'esbuild';
import { createElement } from 'react';
import { StyleScope } from 'tessera-tui';
import { resolver, seen } from './spies.mjs';

/** @typedef {import('./widget-scenes.mjs').Scene} Story */

/** These have neither actions nor parts that others lack, or need a GPU. */
const SKIPPED = /^packages\/(effects|react|theme|state)\/|(camera|shader)\.stories/;

/** @type {(entry: string, hook: string) => [string, string]} */
function standIn(entry, hook) {
  const [url, spies] = [import.meta.resolve(entry), import.meta.resolve('./spies.mjs')];
  return [url, `export * from ${JSON.stringify(url)}; export { ${hook} } from ${JSON.stringify(spies)};`];
}

/** @type {(release: string, files: string[]) => Promise<[string, Story][]>} */
async function releasedStories(release, files) {
  const paths = files.filter((file) => /^packages\/.*\.stories\.tsx$/.test(file) && !SKIPPED.test(file));
  await bundle({
    stdin: {
      contents: paths.map((path, at) => `export * as f${at} from './${path}';`).join('\n'),
      resolveDir: release,
    },
    outfile: 'stories.js',
    bundle: true,
    format: 'esm',
    platform: 'node',
    packages: 'external',
    tsconfigRaw: { compilerOptions: { jsx: 'react-jsx' } },
  });
  const modules = await import(import.meta.resolve('./stories.js'));
  return Object.values(modules).flatMap(({ default: meta, ...stories }) =>
    Object.entries(stories).map(
      ([name, story]) =>
        /** @type {[string, Story]} */ ([
          `${meta.title} ${name}`,
          {
            render: typeof story === 'function' ? story : (story.render ?? meta.render ?? meta.component),
            args: { ...meta.args, ...story.args },
            decorators: [...(story.decorators ?? []), ...(meta.decorators ?? [])],
            parameters: { ...meta.parameters, ...story.parameters },
          },
        ]),
    ),
  );
}

/** @type {(story: Story) => Promise<void>} */
async function run({ render = () => null, args, decorators = [], parameters = {}, play }) {
  const { columns = 60, rows = 12, inline, keys = [], advance = 0, waitFor } = parameters;
  /** @type {(at: number) => import('react').ComponentType} */
  const decorated = (at) => {
    const Inner = at < 0 ? undefined : decorated(at - 1);
    return () => (Inner ? decorators[at](Inner) : createElement(render, args));
  };
  const { renderTest } = await import('tessera-tui/testing');
  const scene = createElement(StyleScope, { resolver }, createElement(decorated(decorators.length - 1)));
  const app = await renderTest(scene, { columns, rows, alternateScreen: !inline });
  try {
    await app.press(...keys);
    await app.advance(advance);
    // A mark is a look: where the first release showed the focus with ›, a bar stands now.
    const unmarked = (/** @type {string} */ text) => text.replaceAll('▌', '›');
    if (waitFor) await app.waitFor(() => unmarked(app.text()).includes(unmarked(waitFor)), 30_000);
    await play?.(app);
  } finally {
    await app.unmount();
  }
}

/** @type {import('./run.mjs').Probe} */
export default async function probe({ build, release, files, note, has, fail, attempt }) {
  const data = Object.fromEntries([standIn('tessera-tui', 'useKeymap'), standIn('tessera-tui/theme', 'usePartStyles')]);
  register('./spy-hooks.mjs', import.meta.url, { data });
  const { scenes } = await import('./widget-scenes.mjs');
  for (const [name, story] of [...(await releasedStories(release, files)), ...Object.entries(scenes)])
    await attempt(name, () => run(story));
  for (const name of [...seen].sort()) note(name);
  if (build !== release) return;

  // The release's docs say whether the stories and scenes have reached every action.
  for (const page of files.filter((file) => /^docs\/widgets\/.*\.md$/.test(file))) {
    const tables = readFileSync(join(release, page), 'utf8').match(/^\| Keys? +\| Action.*\n(\|.*\n)+/gm) ?? [];
    const cells = tables.flatMap((table) => table.split('\n').map((row) => row.split(' | ')[1] ?? ''));
    for (const [, action] of cells.join().matchAll(/`(\w+\.\w+)`/g))
      if (!has(`action ${action}`)) fail(`No story or scene binds ${action}, which ${page} names.`);
  }
}
