import type { MouseHandlers, Style } from '@tessera/react';
import type { Theme } from '@tessera/theme';
import { useState } from 'react';

/** The look of the row under the pointer. Where there is no tint, the row keeps the background that it has. */
export const hoveredStyleOf = ({ tokens }: Theme): Style =>
  tokens['bg.panel'] === 'default'
    ? { color: 'accent.primary' }
    : { color: 'accent.primary', backgroundColor: 'bg.panel' };

interface RowHover {
  readonly hovered: number | undefined;
  readonly hoverHandlers: (index: number) => MouseHandlers | undefined;
}

/**
 * The row under the pointer. It only holds for the selection and the view in which the pointer last moved, so the keys
 * take over until it moves again.
 */
export function useRowHover(isEnabled: boolean, selected: number, top: number): RowHover {
  const [pointer, setPointer] = useState<{ index: number; selected: number; top: number }>();
  if (pointer && (pointer.selected !== selected || pointer.top !== top)) setPointer(undefined);
  const handlers = (index: number): MouseHandlers => ({
    onMouseMove: () => pointer?.index !== index && setPointer({ index, selected, top }),
    onMouseLeave: () => setPointer((old) => (old?.index === index ? undefined : old)),
  });
  return { hovered: pointer?.index, hoverHandlers: isEnabled ? handlers : () => undefined };
}
