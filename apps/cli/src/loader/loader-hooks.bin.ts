// Node runs these on a thread of their own, for every import.
import { existsSync, statSync } from 'node:fs';
import type { LoadHook, ResolveHook } from 'node:module';
import { fileURLToPath } from 'node:url';
import { type MessagePort, receiveMessageOnPort } from 'node:worker_threads';
import { compile } from './compile.js';
import { isProjectFile, withoutVersion } from './module-url.js';

let port: MessagePort | undefined;
const versions = new Map<string, number>();

export function initialize(data: { port?: MessagePort }): void {
  port = data.port;
  port?.unref();
}

/** These come from beside the command, so that a file runs with nothing installed, and there is only one React. */
const SHARED = /^(react|tessera-tui)(\/|$)/;
const ENDINGS = ['.tsx', '.ts', '.jsx', '.js', '/index.tsx', '/index.ts', '/index.js'];

/** TypeScript's imports leave the extension out, or give that of the compiled file. */
function findSource(url: URL): URL {
  const isFile = (candidate: URL): boolean => existsSync(candidate) && statSync(candidate).isFile();
  const stem = url.href.replace(/\.jsx?$/, '');
  return [url, ...ENDINGS.map((ending) => new URL(stem + ending))].find(isFile) ?? url;
}

export const resolve: ResolveHook = async (specifier, context, next) => {
  if (SHARED.test(specifier)) return next(specifier, { ...context, parentURL: import.meta.url });
  const parent = context.parentURL && withoutVersion(context.parentURL);
  const isLocal = parent !== undefined && isProjectFile(parent) && specifier.startsWith('.');
  const resolved = await next(isLocal ? findSource(new URL(specifier, parent)).href : specifier, context);
  if (!port || !isProjectFile(resolved.url) || resolved.url.includes('?')) return resolved;

  for (let message = receiveMessageOnPort(port); message; message = receiveMessageOnPort(port)) {
    for (const url of message.message as string[]) versions.set(url, (versions.get(url) ?? 0) + 1);
  }
  port.postMessage({ url: resolved.url, importer: parent && isProjectFile(parent) ? parent : undefined });
  // Node never loads a URL twice, so each version of a file has its own.
  return { ...resolved, url: `${resolved.url}?version=${versions.get(resolved.url) ?? 0}` };
};

export const load: LoadHook = async (url, context, next) => {
  const file = withoutVersion(url);
  if (!isProjectFile(file) || !/\.(m?ts|[jt]sx)$/.test(file)) return next(url, context);
  return { format: 'module', source: await compile(fileURLToPath(file), port && url), shortCircuit: true };
};
