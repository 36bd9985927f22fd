import type { ThemeToken } from '@tessera/react';

/** What a message or a mark says about its subject. */
export type Status = 'accent' | 'neutral' | 'info' | 'success' | 'warning' | 'error';

export const STATUS_COLORS: Record<Status, ThemeToken> = {
  accent: 'accent.primary',
  neutral: 'text.muted',
  info: 'info',
  success: 'success',
  warning: 'warning',
  error: 'error',
};

/** They tell the statuses apart where there is no colour. */
export const STATUS_MARKS: Record<Status, string> = {
  accent: '•',
  neutral: '•',
  info: 'i',
  success: '✓',
  warning: '!',
  error: '✗',
};
