import type { TextStyle } from '@tessera/react';
import type { Theme } from '@tessera/theme';

/** The theme's look for a selected row. With the focus its colour is named by a token, which `accent-color` replaces. */
export function selectedStyleOf(theme: Theme, isFocused = true): TextStyle {
  if (!isFocused) return theme.style('selected');
  const style = theme.style('active_selected');
  if (style.color === undefined) return style;
  // Without a provider there are only the standard tokens.
  return {
    ...style,
    color: style.color === theme.color('accent.primary') ? 'accent.primary' : 'active_selected.color',
  };
}
