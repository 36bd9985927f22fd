import { Canvas, type DragEvent, type MouseEvent, type Surface } from '@tessera/react';
import { clamp } from '@tessera/support';
import { usePartStyles } from '@tessera/theme';
import { type ReactNode, useRef } from 'react';
import { useWidget, type WidgetProps } from '../widget/use-widget.js';

/** How a scrollbar looks and where it lies. It is what the `scrollbar` prop of a widget takes. */
export interface ScrollbarOptions extends WidgetProps<'track' | 'thumb'> {
  /** An `'integrated'` bar takes no room: its thumb lies on the border of the box that it is last in. @default 'standalone' */
  readonly variant?: 'standalone' | 'integrated';
  /** The character of the thumb, one column wide. @default a heavy line */
  readonly thumb?: string;
  /** The character of the track. @default a light line, or the border that an integrated bar lies on */
  readonly track?: string;
}

/** Whether a widget's bar lies on its border, so that nothing between the two may clip. */
export const isIntegrated = (scrollbar: boolean | string | ScrollbarOptions): boolean =>
  typeof scrollbar === 'object' && scrollbar.variant === 'integrated';

/** The props of `Scrollbar`. The three amounts may be in any unit, as long as it is the same. */
export interface ScrollbarProps extends ScrollbarOptions {
  /** How far the content is scrolled. */
  readonly offset: number;
  /** The greatest offset. At 0 the bar is blank. */
  readonly maxOffset: number;
  /** How much of the content shows. */
  readonly viewport: number;
  /** The user has dragged the thumb, or clicked the track, to this offset. */
  readonly onChange?: (offset: number) => void;
  /** Says that the view which it scrolls has the focus, which gives the thumb the focus's colour. @default false */
  readonly focused?: boolean;
  /** The way that it runs. @default 'vertical' */
  readonly orientation?: 'vertical' | 'horizontal';
}

const PARTS = { track: { color: 'border.unfocused' }, thumb: { color: 'text.secondary' } };
const FOCUSED_PARTS = { ...PARTS, thumb: { color: 'border.focused' } };

/** The thumb only touches an end of the track when the content is at that end. */
function thumbOf({ offset, maxOffset, viewport }: ScrollbarProps, length: number): { start: number; size: number } {
  const size = clamp(Math.round((length * viewport) / (viewport + maxOffset)) || 1, 1, length - 1);
  const room = length - size;
  if (!(offset > 0)) return { start: 0, size };
  if (offset >= maxOffset) return { start: room, size };
  return { start: Math.min(Math.max(1, Math.round((room * offset) / maxOffset)), Math.max(0, room - 1)), size };
}

/** Shows where a scrolled view stands, and lets the mouse move it. */
export function Scrollbar(props: ScrollbarProps): ReactNode {
  const { offset: _offset, maxOffset, viewport: _viewport, onChange, orientation = 'vertical', ...looks } = props;
  const isVertical = orientation === 'vertical';
  const isOnBorder = isIntegrated(props);
  const [light, heavy] = isVertical ? '│┃' : '─━';
  const { variant: _variant, focused, thumb = heavy, track: trackGlyph = isOnBorder ? '' : light, ...rest } = looks;
  /** The cell of the thumb by which it is held. */
  const grip = useRef(0);

  const track = (event: MouseEvent): { at: number; length: number } => {
    const { width, height } = event.currentTarget.getBoundingRect();
    event.stopPropagation();
    return isVertical ? { at: event.localY, length: height } : { at: event.localX, length: width };
  };
  const moveTo = (start: number, length: number): void => {
    const room = Math.max(1, length - thumbOf(props, length).size);
    const offset = Math.round(maxOffset * clamp(start / room, 0, 1));
    if (offset !== props.offset) onChange?.(offset);
  };
  const onMouseDown = (event: MouseEvent): void => {
    if (event.button !== 'left') return;
    const { at, length } = track(event);
    const { start, size } = thumbOf(props, length);
    const isOnThumb = at >= start && at < start + size;
    grip.current = isOnThumb ? at - start : size >> 1;
    if (!isOnThumb) moveTo(at - grip.current, length);
  };
  const onDrag = (event: DragEvent): void => {
    const { at, length } = track(event);
    if (event.phase === 'move') moveTo(at - grip.current, length);
  };

  const { root, ref } = useWidget('Scrollbar', rest, {
    accessibleRole: 'scrollbar',
    'aria-hidden': props['aria-label'] === undefined,
    defaultStyle: {
      flexShrink: 0,
      selectable: false,
      ...(isVertical ? { width: 1 } : { height: 1 }),
      ...(isOnBorder && (isVertical ? { marginRight: -1 } : { marginBottom: -1 })),
    },
    ...(onChange && maxOffset > 0 && { onMouseDown, onDrag }),
  });
  const styles = usePartStyles(ref, focused ? FOCUSED_PARTS : PARTS, rest.styles);

  const paint = (surface: Surface): void => {
    const length = isVertical ? surface.height : surface.width;
    const { start, size } = thumbOf(props, length);
    const { x, y, width, height } = surface.visible;
    for (let at = isVertical ? y : x; at < (isVertical ? y + height : x + width) && maxOffset > 0; at++) {
      const isThumb = at >= start && at < start + size;
      const glyph = isThumb ? thumb : trackGlyph;
      surface.text(isVertical ? 0 : at, isVertical ? at : 0, glyph, isThumb ? styles.thumb : styles.track);
    }
  };
  return <Canvas {...root} paint={paint} />;
}
