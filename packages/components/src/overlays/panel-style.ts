import type { BoxStyle } from '@tessera/react';

/** The look of all that floats above the app. It names its colours, because a portal inherits none. */
export const PANEL_STYLE: BoxStyle = {
  flexDirection: 'column',
  paddingX: 1,
  color: 'text.primary',
  backgroundColor: 'bg.panel',
  borderStyle: 'round',
  borderColor: 'border.unfocused',
  borderBackgroundColor: 'bg.panel',
  borderTitleColor: 'text.primary',
};
