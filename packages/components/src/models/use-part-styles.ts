import type { DOMElement, Style } from '@tessera/react';
import { usePartStyle } from '@tessera/theme';
import type { RefObject } from 'react';

/** The styles of a canvas's parts: the defaults, then stylesheets, then `styles`. The parts must stay the same. */
export function usePartStyles<Part extends string>(
  ref: RefObject<DOMElement | null>,
  defaults: Readonly<Record<Part, Style>>,
  styles: Partial<Record<NoInfer<Part>, Style>> | undefined,
): Record<Part, Style> {
  const merged = { ...defaults } as Record<Part, Style>;
  for (const part of Object.keys(defaults) as Part[]) {
    merged[part] = { ...defaults[part], ...usePartStyle(ref, part), ...styles?.[part] };
  }
  return merged;
}
