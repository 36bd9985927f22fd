/** Tessera's own folder, which is not in `node_modules` when it is linked. */
const OWN_FOLDER = new URL('.', import.meta.url).href;

/** Node never loads a URL twice, so each version of a file has its own. */
export const withVersion = (url: string, version: number): string =>
  url.replace(/^[^#]*/, (start) => `${start}${start.includes('?') ? '&' : '?'}version=${version}`);

export const withoutVersion = (url: string): string => url.replace(/[?&]version=\d+(?=#|$)/, '');

/** Whether a module is the user's own, as opposed to a dependency. */
export const isProjectFile = (url: string): boolean =>
  url.startsWith('file:') && !url.includes('/node_modules/') && !url.startsWith(OWN_FOLDER);
