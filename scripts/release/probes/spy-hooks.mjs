// Module hooks that put `spies.mjs` between the package's entry points, where the widgets import the hooks it watches.

/** @type {Record<string, string>} The source of the stand-in for each entry point, by the entry point's URL. */
let standIns = {};

/** @type {import('node:module').InitializeHook<Record<string, string>>} */
export function initialize(data) {
  standIns = data;
}

/** @type {import('node:module').ResolveHook} */
export async function resolve(specifier, context, next) {
  const resolved = await next(specifier, context);
  const isFromLibrary = specifier.startsWith('.') && resolved.url in standIns;
  return isFromLibrary ? { url: `data:text/javascript,${encodeURIComponent(standIns[resolved.url])}` } : resolved;
}
