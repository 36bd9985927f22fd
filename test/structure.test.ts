// Who may import whom. Biome checks that no files form a cycle.
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';

/** Every package may also import `support`. */
const MAY_IMPORT = {
  support: [],
  engine: [],
  react: ['engine'],
  ink: ['react'],
  theme: ['react'],
  state: ['react'],
  components: ['react', 'theme'],
  effects: ['react'],
  graphics: ['react', 'theme'],
  documents: ['react', 'theme', 'components', 'graphics'],
  terminal: ['react', 'theme', 'components'],
  prompts: ['react', 'components/prompt-kit'],
  serve: ['react'],
  testing: ['react'],
};
/** It drives the system monitor, and counts the engine's layout nodes. */
const SOAK = join('apps/bench/src/soak.tsx');
/** It drives the system monitor too. */
const TAB_SWITCH = join('apps/bench/src/tab-switch.main.tsx');
const IMPORT = /(?:^} from |^import |^(?:import|export) .* from |import\(|require\()'([^']+)'/gm;

/** The imports of a folder's own code, which leaves out its tests and stories. */
function importsOf(folder) {
  return readdirSync(join(folder, 'src'), { recursive: true })
    .filter((file) => /(?<!\.test|\.stories|\.fixture)\.(tsx?|cjs)$/.test(file))
    .map((file) => join(folder, 'src', file))
    .flatMap((file) => [...readFileSync(file, 'utf8').matchAll(IMPORT)].map(([, path]) => ({ file, path })));
}

const leaves = (folder, { file, path }) =>
  path.startsWith('.') && relative(folder, join(dirname(file), path)).startsWith('..');

test.each(readdirSync('packages'))('packages/%s imports only the indexes of the packages below it', (name) => {
  const folder = join('packages', name);
  const allowed = ['support', ...MAY_IMPORT[name]].map((below) => `@tessera/${below}`);
  const wrong = importsOf(folder).filter(
    (each) => leaves(folder, each) || (/^(@tessera\/|tessera-tui)/.test(each.path) && !allowed.includes(each.path)),
  );
  expect(wrong).toEqual([]);
});

test('the layers of packages/react import only those below them', () => {
  const layers = ['store', 'element', 'host', 'services', 'app', 'hooks', 'components'];
  // The other files at the top, such as `render`, lie above all layers.
  const levelOf = (file) => {
    const level = layers.indexOf(/^[\w-]+/.exec(relative('packages/react/src', file))[0]);
    return level < 0 ? layers.length : level;
  };
  const inside = importsOf('packages/react').filter(({ path }) => path.startsWith('.'));
  expect(new Set(inside.map(({ file }) => levelOf(file))).size).toBe(layers.length);
  expect(inside.filter(({ file, path }) => levelOf(join(dirname(file), path)) > levelOf(file))).toEqual([]);
});

test.each(readdirSync('apps'))('apps/%s imports only entry points and what it declares', (name) => {
  const folder = join('apps', name);
  const { dependencies } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const isUndeclared = ({ path }) => !/^\.|:/.test(path) && !(/^(@[^/]+\/)?[^/]+/.exec(path)[0] in dependencies);
  // The commands are bundled, so they can share `support` with the packages.
  const shared = name === 'cli' || name === 'create-app' ? ['support'] : [];
  expect(Object.keys(MAY_IMPORT).filter((each) => `@tessera/${each}` in dependencies)).toEqual(shared);
  const imports = importsOf(folder).filter(({ file }) => file !== SOAK && file !== TAB_SWITCH);
  expect(imports.filter((each) => leaves(folder, each) || isUndeclared(each))).toEqual([]);
});

/** The source files of the packages, apps and scripts in which a pattern is found. */
const filesWith = (pattern) =>
  [...['packages', 'apps'].flatMap((group) => readdirSync(group).map((name) => join(group, name, 'src'))), 'scripts']
    .flatMap((folder) => readdirSync(folder, { recursive: true }).map((file) => join(folder, file)))
    .filter((file) => /(?<!\.test|\.fixture)\.(tsx?|[cm]js)$/.test(file) && pattern.test(readFileSync(file, 'utf8')));

test('one file asks which system and runtime this is', () => {
  const asks =
    /process(\.|\[')platform|\bos\.(platform|type)\(|\bplatform\b[^}\n]*} (= process|from 'node:(os|process)')|versions\.(bun|deno)/;
  expect(filesWith(asks)).toEqual([join('packages/support/src/platform.ts')]);
});

test('no command is handed to a shell by Node, which quotes nothing', () => {
  expect(filesWith(/\bshell: (true|process|platform)|\bexecSync\(/)).toEqual([]);
});
