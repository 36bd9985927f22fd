// Node runs these for every import: on a thread of their own, or from version 26 in the app's, where they cannot wait.
import { readFileSync } from 'node:fs';
import type { LoadHook, ResolveFnOutput, ResolveHook } from 'node:module';
import { fileURLToPath } from 'node:url';
import { type MessagePort, receiveMessageOnPort } from 'node:worker_threads';
import { compile, TEXT_FILE, withRefresh } from './compile.js';
import { contentOf } from './files.js';
import { isProjectFile, withoutVersion, withVersion } from './module-url.js';
import { type Outline, outlineOf } from './outline.js';
import type { LoaderReport, NewVersions } from './reports.js';
import { Resolver } from './resolver.js';
import { Tsconfigs } from './tsconfig.js';

let port: MessagePort | undefined;
const versions = new Map<string, number>();

export function initialize(data: { port?: MessagePort }): void {
  port = data.port;
  port?.unref();
}

/** These come from beside the command, so that a file runs with nothing installed, and there is only one React. */
const SHARED = /^(react|tessera-tui)(\/|$)/;

const report = (message: LoaderReport): void => port?.postMessage(message);
const resolver = new Resolver(new Tsconfigs((path, content) => report({ kind: 'config', path, content })));
const isRequire = ({ conditions = [] }: { conditions?: Iterable<string> }): boolean =>
  [...conditions].includes('require');

function latest(resolved: ResolveFnOutput): ResolveFnOutput {
  if (!port || !isProjectFile(resolved.url)) return resolved;
  for (let entry = receiveMessageOnPort(port); entry; entry = receiveMessageOnPort(port)) {
    for (const [url, version] of entry.message as NewVersions) versions.set(url, version);
  }
  const url = withoutVersion(resolved.url);
  return { ...resolved, url: withVersion(url, versions.get(url) ?? 0) };
}

type Resolved = ReturnType<ResolveHook>;

/** `attempt().then(done, failed)`, which stays synchronous where the hooks are. */
function settle(
  attempt: () => Resolved,
  done: (resolved: ResolveFnOutput) => Resolved,
  failed = (error: unknown): Resolved => {
    throw error;
  },
): Resolved {
  let result: Resolved;
  try {
    result = attempt();
  } catch (error) {
    return failed(error);
  }
  return 'then' in result ? result.then(done, failed) : done(result);
}

export const resolve: ResolveHook = (specifier, context, next) => {
  const importer = context.parentURL;
  if (isRequire(context) || specifier === importer) return next(specifier, context);
  if (SHARED.test(specifier)) return next(specifier, { ...context, parentURL: import.meta.url });
  if (importer === undefined || !isProjectFile(importer)) return settle(() => next(specifier, context), latest);

  const { url, tried } = resolver.resolve(specifier, importer);
  const done = (resolved: ResolveFnOutput): ResolveFnOutput => {
    report({ kind: 'import', importer, specifier, tried, url: resolved.url });
    return latest(resolved);
  };
  return settle(
    () => next(url ?? specifier, context),
    done,
    (error) => {
      // Node has found the package, or the entry in `imports`, but wants the file's very name.
      const { url: wanted } = error as { url?: unknown };
      const second = wanted === undefined ? undefined : resolver.resolve(String(wanted), importer);
      tried.push(...(second?.tried ?? []));
      const found = second?.url;
      if (found) return settle(() => next(found, context), done);
      report({ kind: 'import', importer, specifier, tried });
      throw error;
    },
  );
};

export const load: LoadHook = (url, context, next) => {
  if (!url.startsWith('file:')) return next(url, context);
  const path = fileURLToPath(url);
  const isOwn = isProjectFile(withoutVersion(url));
  const { type } =
    context.importAttributes ?? (context as { importAssertions?: { type?: string } }).importAssertions ?? {};
  const isData = (path.endsWith('.json') || TEXT_FILE.test(path)) && type === undefined && !isRequire(context);
  if (!isData && !(isOwn && /\.(m?ts|[jt]sx)$/.test(path))) {
    if (port && isOwn) report({ kind: 'load', version: url, content: contentOf(path) });
    return next(url, context);
  }
  const content = readFileSync(path, 'utf8');
  let outline: Outline | undefined;
  try {
    const code = compile(path, content);
    if (port && !isData) outline = outlineOf(code);
    return { format: 'module', source: outline ? withRefresh(code, url) : code, shortCircuit: true };
  } finally {
    if (isOwn) report({ kind: 'load', version: url, content, outline });
  }
};
