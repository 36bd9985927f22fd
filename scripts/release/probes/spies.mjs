// Versions of two public hooks that tell what they are given. Names that are put together at run time, and actions
// that are not enabled, pass through here like any others.
import { useKeymap as realUseKeymap, useStyledValue } from 'tessera-tui';
import { usePartStyles as realUsePartStyles } from 'tessera-tui/theme';

/** @type {Set<string>} */
export const seen = new Set();

/** @type {typeof realUseKeymap} */
export function useKeymap(actions, options) {
  for (const action of Object.keys(actions)) seen.add(`action ${action}`);
  realUseKeymap(actions, options);
}

/**
 * The name of the widget that an element is, or else of the nearest around it.
 * @type {(element: import('tessera-tui').StyledElement | undefined) => { widget?: string }}
 */
const ownerAt = (element) => (element?.widget ? { widget: element.widget } : element ? ownerAt(element.parent) : {});

/** @type {(widget: string | undefined, parts: string[]) => void} */
function seeParts(widget, parts) {
  if (widget) for (const part of parts) seen.add(`part ${widget}::part(${part})`);
}

/** @type {typeof realUsePartStyles} */
export function usePartStyles(ref, defaults, styles) {
  seeParts(useStyledValue(ref, ownerAt).widget, Object.keys(defaults));
  return realUsePartStyles(ref, defaults, styles);
}

/** @type {import('tessera-tui').StyleResolver} Sees the elements as a stylesheet does. */
export const resolver = {
  style({ widget, part, partOf, parent }) {
    if (widget) seen.add(`widget ${widget}`);
    for (const owner of [ownerAt(parent).widget, partOf]) seeParts(owner, part?.match(/\S+/g) ?? []);
    return undefined;
  },
};
