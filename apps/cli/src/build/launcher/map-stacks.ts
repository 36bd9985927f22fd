import { readFileSync } from 'node:fs';
import type { SourceMap } from 'node:module';

/** Node's own errors have their code after their name. */
const headingOf = (error: NodeJS.ErrnoException): string =>
  typeof error.code === 'string' && error.code.startsWith('ERR_')
    ? String(error)
    : Error.prototype.toString.call(error);

/**
 * Has stack traces name the app's source files. Node's own support reads a map at every start, and not for a script
 * that was compiled from a cache. This reads it when a stack is first looked at.
 */
export function mapStacks(script: string, require: NodeJS.Require): void {
  let map: SourceMap | undefined;

  /** Nothing for a frame in the launcher, or in React or Tessera's core, which are not in the map. */
  function describe(site: NodeJS.CallSite): string | undefined {
    const text = String(site);
    if (site.getFileName() !== script) return site.getFileName()?.endsWith('start.cjs') ? undefined : text;
    const [line, column] = [site.getLineNumber() ?? 1, site.getColumnNumber() ?? 1];
    try {
      map ??= new (require('node:module') as typeof import('node:module')).SourceMap(
        JSON.parse(readFileSync(`${script}.map`, 'utf8')),
      );
    } catch {
      // The app has been shipped without it.
      return text;
    }
    const entry = map.findEntry(line - 1, column - 1);
    if (!('originalSource' in entry) || !entry.originalSource || entry.generatedLine !== line - 1) return undefined;
    const place = `${entry.originalSource}:${entry.originalLine + 1}:${entry.originalColumn + 1}`;
    return text.replace(`${script}:${line}:${column}`, () => place);
  }

  Error.prepareStackTrace = (error, sites) => {
    const frames = sites.flatMap((site, index) => describe(site) ?? (index === 0 ? String(site) : []));
    return [headingOf(error), ...frames].join('\n    at ');
  };
}
