/** Tessera's own folder, which is not in `node_modules` when it is linked. */
const OWN_FOLDER = new URL('.', import.meta.url).href;

export const withoutVersion = (url: string): string => url.replace(/\?version=\d+$/, '');

/** Whether a module is the user's own, as opposed to a dependency. */
export const isProjectFile = (url: string): boolean =>
  url.startsWith('file:') && !url.includes('/node_modules/') && !url.startsWith(OWN_FOLDER);
