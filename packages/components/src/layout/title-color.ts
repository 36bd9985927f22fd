import { contrast, type Theme } from '@tessera/theme';

/** The colour of the title of a frame that has the focus: the frame's, unless that is too faint for letters. */
export function focusedTitleColor(theme: Theme): string {
  const base = theme.color('bg.base');
  const reads = (color = base): boolean => contrast(color, base) >= 4.5;
  const frame = theme.color('border.focused');
  if (!base.startsWith('#') || !frame.startsWith('#') || reads(frame)) return 'border.focused';
  return reads(theme.style('active_selected').color) ? 'active_selected.color' : 'text.primary';
}
