import {
  Box,
  type DOMElement,
  type DragEvent,
  useBoxMetrics,
  useFocusWithin,
  useKeymap,
  useStable,
} from '@tessera/react';
import { clamp } from '@tessera/support';
import { Fragment, type ReactNode, useRef } from 'react';
import { distribute } from '../sizing/distribute.js';
import { fillParent } from '../sizing/fill-parent.js';
import { useControlled } from '../widget/use-controlled.js';
import { useWidget, type Widget, type WidgetProps } from '../widget/use-widget.js';
import { keyedChildren } from './keyed-children.js';
import { useFirstFocus } from './use-first-focus.js';
import { usePaneSizes } from './use-pane-sizes.js';

type SplitterPart = 'pane' | 'handle' | 'focused';

/** The props of `Splitter`. */
export interface SplitterProps extends WidgetProps<SplitterPart> {
  /** `'horizontal'` sets the panes side by side, and `'vertical'` one above the other. @default 'horizontal' */
  readonly orientation?: 'horizontal' | 'vertical';
  /** The proportions of the panes, such as `[1, 3]`, if you keep them. */
  readonly sizes?: readonly number[];
  /** The proportions at first, and after a double click on a handle. @default all equal */
  readonly defaultSizes?: readonly number[];
  /** The user has moved a handle. The new sizes add up to 1. */
  readonly onSizesChange?: (sizes: readonly number[]) => void;
  /** The fewest cells of every pane, or of each. @default 1 */
  readonly minSize?: number | readonly number[];
  /** The panes, two or more. */
  readonly children?: ReactNode;
}

interface HandleProps extends Pick<SplitterProps, 'focusable' | 'autoFocus'> {
  readonly isRow: boolean;
  /** The cells of the pane before it. */
  readonly size: number;
  readonly onResize: (size: number) => void;
  readonly onReset: () => void;
  readonly part: Widget<SplitterPart>['part'];
}

const LARGE_STEP = 5;

function Handle({ isRow, size, onResize, onReset, part, ...focus }: HandleProps): ReactNode {
  const ref = useRef<DOMElement>(null);
  const isFocused = useFocusWithin(ref);
  const sizeAtStart = useRef(size);
  const [back, forward] = isRow ? ['left', 'right'] : ['up', 'down'];
  useKeymap(
    {
      'splitter.shrink': { keys: back, label: 'shrink', run: () => onResize(size - 1) },
      'splitter.grow': { keys: forward, label: 'grow', run: () => onResize(size + 1) },
      'splitter.shrinkMore': {
        keys: `shift+${back}`,
        description: 'shrink by a large step',
        run: () => onResize(size - LARGE_STEP),
      },
      'splitter.growMore': {
        keys: `shift+${forward}`,
        description: 'grow by a large step',
        run: () => onResize(size + LARGE_STEP),
      },
      'splitter.min': { keys: 'home', description: 'shrink all the way', run: () => onResize(0) },
      'splitter.max': { keys: 'end', description: 'grow all the way', run: () => onResize(Number.POSITIVE_INFINITY) },
      'splitter.reset': { keys: 'enter', label: 'reset', run: onReset },
    },
    { within: ref },
  );
  const onDrag = (event: DragEvent): void => {
    event.stopPropagation();
    if (event.phase === 'start') sizeAtStart.current = size;
    else onResize(sizeAtStart.current + (isRow ? event.deltaX : event.deltaY));
  };
  return (
    <Box
      ref={ref}
      {...part(['handle', isFocused && 'focused'], {
        borderStyle: isFocused ? 'bold' : 'single',
        borderColor: isFocused ? 'border.focused' : 'border.unfocused',
      })}
      borderTop={!isRow}
      borderLeft={isRow}
      borderRight={false}
      borderBottom={false}
      borderJoin
      flexShrink={0}
      {...focus}
      aria-role="separator"
      aria-state={{ selected: isFocused }}
      aria-label={`${size} ${isRow ? 'columns' : 'rows'}`}
      onDrag={onDrag}
      onDoubleClick={onReset}
    />
  );
}

/** Panes with handles between them, which the mouse and the keys move. */
export function Splitter({
  orientation = 'horizontal',
  focusable = true,
  autoFocus,
  sizes: givenSizes,
  defaultSizes = [],
  onSizesChange,
  minSize = 1,
  children,
  ...props
}: SplitterProps): ReactNode {
  const isRow = orientation === 'horizontal';
  const { root, part } = useWidget('Splitter', props, { 'aria-role': 'group', defaultStyle: fillParent(props) });
  const [sizes, setSizes] = useControlled(givenSizes, defaultSizes, onSizesChange);
  const area = useRef<DOMElement>(null);
  const { width, height } = useBoxMetrics(area);

  const panes = keyedChildren(children);
  const room = Math.max(0, (isRow ? width : height) - (panes.length - 1));
  const minimums = panes.map((_, index) => Math.ceil(typeof minSize === 'number' ? minSize : (minSize[index] ?? 1)));
  const steadySizes = useStable(givenSizes);
  const takesFocus = useFirstFocus(autoFocus, panes.length > 1);
  const keys = panes.map(({ key }) => key);
  const fit = (weights: readonly number[]): number[] => distribute(room, weights, minimums);
  const cells = fit(usePaneSizes(steadySizes ?? sizes, keys, givenSizes === undefined));
  const defaults = usePaneSizes(useStable(defaultSizes), keys, true);

  const change = (next: readonly number[]): void => {
    if (next.some((size, index) => size !== cells[index])) setSizes(next.map((size) => size / room));
  };
  const resize = (index: number, wanted: number): void => {
    const both = cells[index] + cells[index + 1];
    const [least, most] = [Math.max(0, minimums[index] || 0), both - Math.max(0, minimums[index + 1] || 0)];
    const size = clamp(wanted, least, most);
    if (least <= most) change(cells.with(index, size).with(index + 1, both - size));
  };

  return (
    <Box {...root}>
      <Box ref={area} flexDirection={isRow ? 'row' : 'column'} width={0} flexGrow={1} overflowX="hidden">
        {panes.map(({ key, child }, index) => (
          <Fragment key={key}>
            {index > 0 && (
              <Handle
                isRow={isRow}
                size={cells[index - 1]}
                onResize={(size) => resize(index - 1, size)}
                onReset={() => change(fit(defaults))}
                part={part}
                focusable={focusable}
                autoFocus={takesFocus && index === 1}
              />
            )}
            <Box
              {...part('pane', { flexDirection: 'column', overflow: 'hidden' })}
              flexBasis={0}
              flexGrow={room > 0 ? cells[index] : 1}
            >
              {child}
            </Box>
          </Fragment>
        ))}
      </Box>
    </Box>
  );
}
