import { Box, type DOMElement, Text, useKeymap } from '@tessera/react';
import { type ReactNode, useRef, useState } from 'react';
import { type Arrows, arrowFor } from '../collections/arrows.js';
import { emptyState } from '../collections/row-parts.js';
import { type HighlightProps, useHighlight } from '../selection/use-highlight.js';
import { useSelection } from '../selection/use-selection.js';
import { ShrinkContext, useShrinkableContainer } from '../sizing/shrinkable.js';
import { useMarks } from '../widget/marks.js';
import { useControlled } from '../widget/use-controlled.js';
import { type PartProps, useWidget, type WidgetProps } from '../widget/use-widget.js';
import { asElement } from './as-element.js';
import { useFirstFocus } from './use-first-focus.js';

/** One section of an `Accordion`. */
export interface AccordionItem<Value extends string = string> {
  /** What `value` and `onChange` know it by. */
  readonly value: Value;
  /** Its header: text, or `Text`s. @default the value */
  readonly label?: ReactNode;
  /** What shows while it is open. It is only mounted then. */
  readonly content: ReactNode;
  /** Keeps it as it is, open or closed, and out of the focus's way. @default false */
  readonly disabled?: boolean;
}

/** The props of `Accordion`. */
export interface AccordionProps<Value extends string = string>
  extends WidgetProps<'section' | 'header' | 'focused' | 'disabled' | 'arrow' | 'content' | 'empty'>,
    HighlightProps<AccordionItem<Value>> {
  /** The sections. */
  readonly items: readonly AccordionItem<Value>[];
  /** The open sections, if you keep them. */
  readonly value?: readonly Value[];
  /** The sections that are open at first. @default none */
  readonly defaultValue?: readonly Value[];
  /** The user has opened or closed a section. It gets all that are open now. */
  readonly onChange?: (value: readonly Value[]) => void;
  /** Opening a section closes the others. @default false */
  readonly exclusive?: boolean;
  /** The marks before the headers. @default ▾ and ▸ */
  readonly arrows?: Arrows;
  /** What shows when there are no items. @default 'No sections' */
  readonly empty?: ReactNode;
}

interface SectionProps {
  readonly frame: PartProps;
  readonly body: PartProps;
  readonly isOpen: boolean;
  readonly content: ReactNode;
  /** The header. */
  readonly children: ReactNode;
}

/** In a column, a box that clips also shrinks. */
const SHRINKING = { overflowY: 'hidden' } as const;

function Section({ frame, body, isOpen, content, children }: SectionProps): ReactNode {
  const [shrinks, registerShrinkable] = useShrinkableContainer({});
  const fitted = (box: PartProps): PartProps =>
    shrinks ? { ...box, defaultStyle: { ...SHRINKING, ...box.defaultStyle } } : box;
  return (
    <Box {...fitted(frame)}>
      {children}
      {isOpen && (
        <Box {...fitted(body)}>
          <ShrinkContext value={registerShrinkable}>{content}</ShrinkContext>
        </Box>
      )}
    </Box>
  );
}

/** Sections under headers, which open and close. */
export function Accordion<Value extends string = string>({
  items,
  value,
  defaultValue = [],
  onChange,
  onHighlight,
  exclusive = false,
  arrows,
  empty = 'No sections',
  autoFocus,
  focusable = true,
  ...props
}: AccordionProps<Value>): ReactNode {
  const [shrinks, registerShrinkable] = useShrinkableContainer(props);
  const { root, ref, part, isFocused } = useWidget('Accordion', props, {
    'aria-role': 'group',
    defaultStyle: { flexDirection: 'column', ...(shrinks && SHRINKING) },
  });
  const [open, setOpen] = useControlled(value, defaultValue, onChange);
  const headers = useRef<(DOMElement | null)[]>([]);
  const [focused, setFocused] = useState<Value>();
  const index = isFocused ? items.findIndex((item) => item.value === focused) : -1;

  useHighlight(
    onHighlight,
    index,
    (at) => items[at],
    (at) => items[at].value,
  );

  const setExpanded = (at: number, expand = !open.includes(items[at].value)): boolean => {
    const section = items[at].value;
    if (expand === open.includes(section)) return false;
    setOpen(expand ? [...(exclusive ? [] : open), section] : open.filter((each) => each !== section));
    return true;
  };

  // The keys only hold on a header, so that the content keeps all of its own.
  const keys = { within: ref, isActive: index >= 0 };
  useSelection({
    ...keys,
    count: items.length,
    actions: 'accordion',
    index,
    isSelectable: (at) => !items[at].disabled,
    onSelect: (at) => headers.current[at]?.focus(),
  });
  useKeymap(
    {
      'accordion.toggle': { keys: ['enter', 'space'], label: 'toggle', run: () => setExpanded(index) },
      'accordion.expand': { keys: ['right', 'l'], description: 'expand', run: () => setExpanded(index, true) },
      'accordion.collapse': { keys: ['left', 'h'], description: 'collapse', run: () => setExpanded(index, false) },
    },
    keys,
  );

  const first = items.findIndex((item) => !item.disabled);
  const takesFocus = useFirstFocus(autoFocus, first >= 0);
  const marks = useMarks();
  return (
    <Box {...root}>
      <ShrinkContext value={registerShrinkable}>
        {items.length === 0 && emptyState(empty, 0, part)}
        {items.map(({ value: key, label = key, content, disabled }, at) => {
          const [isOpen, hasFocus] = [open.includes(key), at === index];
          const color = hasFocus ? 'accent.primary' : disabled ? 'text.muted' : undefined;
          return (
            <Section
              key={key}
              frame={part('section', { flexDirection: 'column' })}
              body={part('content', { flexDirection: 'column', paddingLeft: 4 })}
              content={asElement(content)}
              isOpen={isOpen}
            >
              <Box
                ref={(element) => {
                  headers.current[at] = element;
                }}
                {...part(['header', hasFocus && 'focused', disabled && 'disabled'], { color, bold: !disabled })}
                focusable={focusable}
                autoFocus={takesFocus && at === first}
                disabled={disabled}
                onFocus={() => setFocused(key)}
                onBlur={() => setFocused(undefined)}
                onClick={() => setExpanded(at)}
                aria-role="button"
                aria-state={{ expanded: isOpen, selected: hasFocus, disabled }}
              >
                <Text
                  {...part('arrow', { color: color ?? 'text.muted' })}
                  flexShrink={0}
                  selectable={false}
                  aria-hidden
                >
                  {`${hasFocus ? marks.focus : ' '} ${arrowFor(isOpen, arrows)} `}
                </Text>
                <Text wrap="truncate">{label}</Text>
              </Box>
            </Section>
          );
        })}
      </ShrinkContext>
    </Box>
  );
}
