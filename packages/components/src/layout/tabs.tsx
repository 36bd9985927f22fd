import { Box, type DOMElement, offsetToShow, Text, useFocusWithin, useKeymap, useScroll } from '@tessera/react';
import { type ReactNode, useLayoutEffect, useRef } from 'react';
import { type HighlightProps, useHighlight } from '../selection/use-highlight.js';
import { useSelection } from '../selection/use-selection.js';
import { ShrinkContext, useShrinkableContainer } from '../sizing/shrinkable.js';
import { useMarks } from '../widget/marks.js';
import { useWidget, type WidgetProps } from '../widget/use-widget.js';
import { asElement } from './as-element.js';
import { Divider } from './divider.js';

/** One tab. */
export interface TabItem<Value extends string = string> {
  /** What `value` and `onChange` know it by. */
  readonly value: Value;
  /** Text, or `Text`s. @default the value */
  readonly label?: ReactNode;
  /** What shows below while it is selected. @default nothing */
  readonly content?: ReactNode;
  /** Keeps it from being selected. @default false */
  readonly disabled?: boolean;
}

/** The props of `Tabs`. */
export interface TabsProps<Value extends string = string>
  extends WidgetProps<'tab' | 'selected' | 'disabled' | 'indicator' | 'overflow' | 'panel'>,
    HighlightProps<TabItem<Value>> {
  /** The tabs. A string is a tab without content. */
  readonly items: readonly (Value | TabItem<Value>)[];
  /** The selected tab, if you keep it. */
  readonly value?: Value;
  /** The tab that is selected at first. @default the first that is not disabled */
  readonly defaultValue?: Value;
  /** The user has selected another tab. */
  readonly onChange?: (value: Value) => void;
  /** Keeps the content of the other tabs mounted, and so their state. @default false */
  readonly keepMounted?: boolean;
}

const UNDERLINE = { borderTop: false, borderLeft: false, borderRight: false } as const;

/** A row of labels, and below it the content of the selected one. */
export function Tabs<Value extends string = string>({
  items,
  value: givenValue,
  defaultValue,
  onChange,
  onHighlight,
  keepMounted = false,
  autoFocus,
  focusable = true,
  ...props
}: TabsProps<Value>): ReactNode {
  const [shrinks, registerShrinkable] = useShrinkableContainer(props);
  const {
    root,
    ref,
    part,
    isFocused: hasFocusWithin,
  } = useWidget('Tabs', props, {
    accessibleRole: 'group',
    defaultStyle: { flexDirection: 'column', ...(shrinks && { overflowY: 'hidden' }) },
  });
  const marks = useMarks();
  const tabs = items.map((item): TabItem<Value> => (typeof item === 'string' ? { value: item } : item));
  const strip = useRef<DOMElement>(null);
  const selected = useRef<DOMElement>(null);
  const isFocused = useFocusWithin(strip);

  // The default tab may come late. It is waited for until the user has selected another.
  const awaited = useRef(defaultValue);
  const found = tabs.findIndex((tab) => tab.value === (givenValue ?? awaited.current));
  useLayoutEffect(() => {
    if (found >= 0) awaited.current = undefined;
  });

  const keyOf = (at: number): Value => tabs[at].value;
  const { index, move, itemHandlers } = useSelection({
    count: tabs.length,
    within: strip,
    actions: 'tabs',
    keys: 'horizontal',
    wrapAround: true,
    itemKeys: { keyOf },
    index: found < 0 ? undefined : found,
    isSelectable: (at) => !tabs[at].disabled,
    onSelect: (at) => {
      // The content that has the focus is about to go.
      if (hasFocusWithin) strip.current?.focus();
      awaited.current = undefined;
      onChange?.(tabs[at].value);
    },
  });
  useHighlight(onHighlight, index, (at) => tabs[at], keyOf);
  useKeymap(
    {
      'tabs.switchPrevious': { keys: 'ctrl+pageup', description: 'previous tab', run: () => move(-1) },
      'tabs.switchNext': { keys: 'ctrl+pagedown', description: 'next tab', run: () => move(1) },
    },
    { within: ref },
  );

  // Only the strip scrolls to the selected tab: `scrollIntoView` would also move the page that the tabs are on.
  const { left, maxLeft, clientWidth, scrollTo } = useScroll(strip, { keys: false });
  useLayoutEffect(() => {
    if (!strip.current || !selected.current) return;
    const [view, tab, { scrollLeft }] = [
      strip.current.getBoundingRect(),
      selected.current.getBoundingRect(),
      strip.current,
    ];
    // One cell more on each side keeps the tab clear of the overflow marks.
    scrollTo({ left: offsetToShow(scrollLeft, view.width, tab.x - view.x + scrollLeft - 1, tab.width + 2) });
  }, [index, clientWidth, maxLeft, scrollTo]);

  const overflowMark = (side: 'left' | 'right'): ReactNode => (
    <Box position="absolute" top={0} {...{ [side]: 0 }} onMouseDown={() => move(side === 'left' ? -1 : 1)} aria-hidden>
      <Text {...part('overflow', { color: 'text.muted' })}>…</Text>
    </Box>
  );

  return (
    <Box {...root}>
      <Box height={2} flexShrink={0} selectable={false}>
        <Divider position="absolute" top={1} left={0} right={0} aria-hidden />
        <Box ref={strip} flexGrow={1} overflowX="scroll" aria-role="tablist" {...{ focusable, autoFocus }}>
          {tabs.map((tab, at) => {
            const isSelected = at === index;
            const color = isSelected ? 'accent.primary' : 'text.muted';
            return (
              <Box
                key={tab.value}
                ref={isSelected ? selected : undefined}
                {...(isSelected && { ...part('indicator', { borderStyle: 'bold', borderColor: color }), ...UNDERLINE })}
                flexShrink={0}
                aria-role="tab"
                aria-state={{ selected: isSelected, disabled: tab.disabled }}
                {...itemHandlers(at)}
              >
                <Text
                  {...part(['tab', isSelected && 'selected', tab.disabled && 'disabled'], {
                    color: isSelected || tab.disabled ? color : undefined,
                    bold: isSelected,
                    wrap: 'truncate',
                  })}
                >
                  <Text aria-hidden>{isSelected && isFocused ? marks.focus : ' '}</Text>
                  {tab.label ?? tab.value}
                  <Text aria-hidden> </Text>
                </Text>
              </Box>
            );
          })}
        </Box>
        {left > 0 && overflowMark('left')}
        {left < maxLeft && overflowMark('right')}
      </Box>
      {tabs.map(
        ({ value: key, content }, at) =>
          content !== undefined &&
          (at === index || keepMounted) && (
            <Box
              key={key}
              {...part('panel', { flexDirection: 'column', flexGrow: 1, ...(shrinks && { overflowY: 'hidden' }) })}
              display={at === index ? 'flex' : 'none'}
              aria-role="tabpanel"
            >
              <ShrinkContext value={at === index ? registerShrinkable : undefined}>{asElement(content)}</ShrinkContext>
            </Box>
          ),
      )}
    </Box>
  );
}
