// Node runs these for every import: on a thread of their own, or from version 26 in the app's, where they cannot wait.
import type { LoadHook, ResolveFnOutput, ResolveHook } from 'node:module';
import { fileURLToPath } from 'node:url';
import { type MessagePort, receiveMessageOnPort } from 'node:worker_threads';
import { compile } from './compile.js';
import { contentOf, findSource, type ImportReport } from './find-source.js';
import { isProjectFile, withoutVersion } from './module-url.js';

let port: MessagePort | undefined;
const versions = new Map<string, number>();

export function initialize(data: { port?: MessagePort }): void {
  port = data.port;
  port?.unref();
}

/** These come from beside the command, so that a file runs with nothing installed, and there is only one React. */
const SHARED = /^(react|tessera-tui)(\/|$)/;

const report = (message: ImportReport): void => port?.postMessage(message);

function locate(request: string, importer: string): string {
  const found = findSource(request);
  if (isProjectFile(request)) report({ request, importer, found });
  return found ?? request;
}

/** Node never loads a URL twice, so each version of a file has its own. */
function withVersion(resolved: ResolveFnOutput, parent: string | undefined): ResolveFnOutput {
  if (!port || !isProjectFile(resolved.url) || resolved.url.includes('?')) return resolved;
  for (let message = receiveMessageOnPort(port); message; message = receiveMessageOnPort(port)) {
    for (const url of message.message as string[]) versions.set(url, (versions.get(url) ?? 0) + 1);
  }
  const importer = parent && isProjectFile(parent) ? parent : undefined;
  report({ url: resolved.url, importer, content: contentOf(resolved.url) });
  return { ...resolved, url: `${resolved.url}?version=${versions.get(resolved.url) ?? 0}` };
}

export const resolve: ResolveHook = (specifier, context, next) => {
  if ([...context.conditions].includes('require')) return next(specifier, context);
  if (SHARED.test(specifier)) return next(specifier, { ...context, parentURL: import.meta.url });
  const parent = context.parentURL && withoutVersion(context.parentURL);
  const isLocal = parent !== undefined && isProjectFile(parent) && specifier.startsWith('.');
  const resolved = next(isLocal ? locate(new URL(specifier, parent).href, parent) : specifier, context);
  return 'then' in resolved ? resolved.then((each) => withVersion(each, parent)) : withVersion(resolved, parent);
};

export const load: LoadHook = (url, context, next) => {
  const file = withoutVersion(url);
  if (!isProjectFile(file) || !/\.(m?ts|[jt]sx)$/.test(file)) return next(url, context);
  return { format: 'module', source: compile(fileURLToPath(file), port && url), shortCircuit: true };
};
