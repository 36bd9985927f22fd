import type { BoxStyle, ColorValue } from '@tessera/react';

/**
 * The frame of all that floats above the app: a round border, a column of padding, and a bold title in the border's
 * colour. It names its colours, because a portal inherits none.
 */
export const frameStyle = (color: ColorValue, titleColor: ColorValue = color): BoxStyle => ({
  flexDirection: 'column',
  paddingX: 1,
  color: 'text.primary',
  backgroundColor: 'bg.panel',
  borderStyle: 'round',
  borderColor: color,
  borderBackgroundColor: 'bg.panel',
  borderTitleColor: titleColor,
  borderTitleBold: true,
});

/** The frame of what has the keys, such as a dialog or a menu. */
export const ACTIVE_FRAME = frameStyle('border.focused');
/** The frame of what only shows something, such as a tooltip. Its border is too faint a colour for a title. */
export const PASSIVE_FRAME = frameStyle('border.unfocused', 'text.primary');
