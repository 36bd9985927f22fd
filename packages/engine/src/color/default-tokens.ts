/**
 * The colours of the tokens where no theme says otherwise. They are the terminal's own, so they suit light and dark
 * terminals alike.
 */
export const defaultTokens = {
  'text.primary': 'default',
  'text.secondary': 'default',
  'text.muted': 'gray',
  'text.dim': 'gray',
  'bg.base': 'default',
  'bg.panel': 'default',
  'bg.code': 'default',
  'bg.highlight': 'default',
  'bg.selection': 'gray',
  'accent.primary': 'cyan',
  'accent.secondary': 'blue',
  'accent.tertiary': 'magenta',
  'accent.deep': 'blue',
  success: 'green',
  error: 'red',
  warning: 'yellow',
  info: 'blue',
  'border.focused': 'cyan',
  'border.unfocused': 'gray',
  'code.keyword': 'magenta',
  'code.function': 'blue',
  'code.string': 'green',
  'code.number': 'yellow',
  'code.comment': 'gray',
  'code.type': 'cyan',
  'code.line_number': 'gray',
} as const;

/** The tokens that every theme has. */
export type ThemeToken = keyof typeof defaultTokens;
