import { Box, type DOMElement, type MouseEvent, useScroll, wheelStep } from '@tessera/react';
import { usePartStyles } from '@tessera/theme';
import { type ReactNode, useImperativeHandle, useRef } from 'react';
import { fillParent } from '../../sizing/fill-parent.js';
import { ShrinkContext, useShrinkable } from '../../sizing/shrinkable.js';
import { isIntegrated, Scrollbar, type ScrollbarOptions } from '../../viewport/scrollbar.js';
import { useWidget, type WidgetProps } from '../../widget/use-widget.js';
import { asElement } from '../as-element.js';
import { splitProps } from '../split-props.js';
import { useScrollbarGutter } from './use-scrollbar-gutter.js';

/**
 * The props of `ScrollView`. `scrollTop`, `scrollLeft`, `onScroll`, `stickToEnd` and `ref` are those of the box that
 * scrolls, and the props that arrange children, such as `padding` and `gap`, apply to the content.
 */
export interface ScrollViewProps extends WidgetProps<'content' | 'track' | 'thumb'> {
  /** The ways in which it scrolls. Text only wraps if that is `'vertical'`. @default 'vertical' */
  readonly axis?: 'vertical' | 'horizontal' | 'both';
  /** Whether a bar shows while there is something to scroll to. `'always'` keeps its room, and an object gives its look. @default true */
  readonly scrollbar?: boolean | 'always' | Pick<ScrollbarOptions, 'variant' | 'thumb' | 'track'>;
  readonly children?: ReactNode;
}

/** Shows a part of something too large, and scrolls by keys, wheel and scrollbars. */
export function ScrollView({
  axis = 'vertical',
  scrollbar = true,
  scrollTop,
  scrollLeft,
  stickToEnd,
  onScroll,
  focusable = true,
  autoFocus,
  ref,
  children,
  ...props
}: ScrollViewProps): ReactNode {
  const [inner, outer] = splitProps(props);
  const { root, ref: rootRef, part, isFocused } = useWidget('ScrollView', outer, { 'aria-role': 'region' });
  const viewport = useRef<DOMElement>(null);
  useImperativeHandle(ref, () => viewport.current as DOMElement, []);
  const { top, left, maxTop, maxLeft, clientWidth, clientHeight, scrollTo, scrollBy } = useScroll(viewport, {
    letters: true,
  });

  const [scrollsX, scrollsY] = [axis !== 'vertical', axis !== 'horizontal'];
  useShrinkable(props, scrollsY);

  const shows = (isNeeded: boolean): boolean => scrollbar === 'always' || (scrollbar !== false && isNeeded);
  const hasBarX = shows(useScrollbarGutter(maxLeft > 0, children)) && scrollsX;
  const hasBarY = shows(useScrollbarGutter(maxTop > 0, children)) && scrollsY;
  const thumb = isFocused ? { color: 'border.focused' } : {};
  const overflow = isIntegrated(scrollbar) ? 'visible' : 'hidden';
  const bar = {
    ...(typeof scrollbar === 'object' && scrollbar),
    styles: usePartStyles(rootRef, { track: {}, thumb }, props.styles),
    onMouseDown: () => isFocused || viewport.current?.focus(),
    scrollsForWidget: true,
    onWheel: (event: MouseEvent): void => {
      event.stopPropagation();
      scrollBy({
        top: scrollsY ? event.deltaY * wheelStep(clientHeight) : 0,
        left: scrollsX ? event.deltaX * wheelStep() : 0,
      });
    },
  };
  const defaultStyle = {
    ...fillParent(props),
    flexDirection: 'column',
    overflow,
    borderColor: isFocused ? 'border.focused' : 'border.unfocused',
    ...root.defaultStyle,
  } as const;

  return (
    <Box {...root} defaultStyle={defaultStyle}>
      <Box flexGrow={1} minHeight={1} overflow={overflow}>
        <Box
          ref={viewport}
          {...{ scrollTop, scrollLeft, stickToEnd, onScroll, focusable, autoFocus }}
          scrollsForWidget
          flexGrow={1}
          minWidth={1}
          flexDirection={scrollsX ? 'row' : 'column'}
          alignItems={scrollsX ? 'flex-start' : 'stretch'}
          overflowX={scrollsX ? 'scroll' : 'hidden'}
          overflowY={scrollsY ? 'scroll' : 'hidden'}
        >
          <Box {...part('content', { flexDirection: 'column', flexGrow: 1, flexShrink: 0 })} {...inner}>
            <ShrinkContext value={undefined}>{asElement(children)}</ShrinkContext>
          </Box>
        </Box>
        {hasBarY && (
          <Scrollbar
            {...bar}
            offset={top}
            maxOffset={maxTop}
            viewport={clientHeight}
            onChange={(to) => scrollTo({ top: to })}
          />
        )}
      </Box>
      {hasBarX && (
        <Scrollbar
          {...bar}
          orientation="horizontal"
          marginRight={hasBarY && !isIntegrated(scrollbar) ? 1 : 0}
          offset={left}
          maxOffset={maxLeft}
          viewport={clientWidth}
          onChange={(to) => scrollTo({ left: to })}
        />
      )}
    </Box>
  );
}
