import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './support/pty.js';

const manifest = (path) => JSON.parse(readFileSync(join(root, path, 'package.json'), 'utf8'));

test('the root has the dependencies of the packages and the commands, no more and no fewer', () => {
  const { peerDependencies } = manifest('.');
  const shipped = [...readdirSync(join(root, 'packages')).map((name) => `packages/${name}`), 'apps/cli'];
  const needed = shipped.flatMap((path) => Object.entries(manifest(path).dependencies));
  expect(manifest('.').dependencies).toEqual(
    Object.fromEntries(
      needed.filter(([name]) => !/^(@tessera\/|tessera-tui$)/.test(name) && !(name in peerDependencies)),
    ),
  );
});

test('each package imports only what it declares', () => {
  for (const name of readdirSync(join(root, 'packages'))) {
    const { dependencies, peerDependencies, optionalDependencies } = manifest(`packages/${name}`);
    const files = readdirSync(join(root, 'packages', name, 'src'), { recursive: true }).filter((file) =>
      /(?<!\.test|\.stories|\.fixture)\.(tsx?|cjs)$/.test(file),
    );
    const imported = files.flatMap((file) =>
      [
        ...readFileSync(join(root, 'packages', name, 'src', file), 'utf8').matchAll(
          /(?:^} from |^(?:import|export) .* from |import\(|require\()'((?:@[\w-]+\/)?\w[\w.-]*)[/']/gm,
        ),
      ].map(([, each]) => each),
    );
    expect({
      name,
      undeclared: imported.filter(
        (each) => !(each in { ...dependencies, ...peerDependencies, ...optionalDependencies }),
      ),
    }).toEqual({ name, undeclared: [] });
  }
});
