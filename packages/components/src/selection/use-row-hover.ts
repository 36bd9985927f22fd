import type { MouseHandlers, Style } from '@tessera/react';
import { useState } from 'react';

export const HOVERED: Style = { color: 'accent.primary' };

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
