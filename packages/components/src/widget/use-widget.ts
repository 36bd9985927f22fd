import { type BoxProps, type DOMElement, mergeStyles, type Style, useFocusWithin } from '@tessera/react';
import { type RefObject, useImperativeHandle, useRef } from 'react';

/** What all widgets take: the props of the `Box` that is their root, and a style for each of their parts. */
export interface WidgetProps<Part extends string = never> extends Omit<BoxProps, 'children' | 'cursor'> {
  /** Styles by part, over the theme's and the stylesheets'. Stylesheets know the same names: `List::part(selected)`. */
  readonly styles?: Partial<Record<Part, Style>>;
}

/** The props that make an element a part of a widget. */
export interface PartProps extends Style {
  readonly part: string;
  readonly partOf?: string;
  readonly defaultStyle: Style | undefined;
}

/** What `useWidget` gives. */
export interface Widget<Part extends string> {
  /** The props of the widget's root `Box`. */
  readonly root: BoxProps;
  readonly ref: RefObject<DOMElement | null>;
  /** Whether the focus is on the widget or in it. */
  readonly isFocused: boolean;
  /** The props for an element that is one or several parts. Names that are `false` are skipped, and later ones win. */
  readonly part: (names: Part | readonly (Part | false | undefined)[], defaultStyle?: Style) => PartProps;
}

const FOCUSED_TITLE: Style = { borderTitleBold: true };
const DISABLED: Style = { dimColor: true };

/**
 * The start of every widget. `props` are the user's, less those that the widget has taken out for itself, and `own`
 * the widget's for its root. The user's win, but handlers are both called, the user's first.
 */
export function useWidget<Part extends string>(
  name: string,
  props: WidgetProps<Part>,
  own: BoxProps = {},
): Widget<Part> {
  const { styles, ref: outerRef, ...given } = props;
  const ref = useRef<DOMElement>(null);
  useImperativeHandle(outerRef, () => ref.current as DOMElement, []);
  const isFocused = useFocusWithin(ref);

  const root: Record<string, unknown> = { widget: name, ...own, ref };
  // A widget may go on to add its state to the label that is read aloud, but its name stays the user's.
  root.accessibleName = given['aria-label'] ?? own.accessibleName;
  for (const [key, value] of Object.entries<unknown>(given)) {
    const first = root[key];
    if (typeof first === 'function' && typeof value === 'function' && key.startsWith('on')) {
      root[key] = (event: unknown): void => {
        value(event);
        first(event);
      };
    } else if (value !== undefined) root[key] = value;
  }
  root.defaultStyle = mergeStyles<Style>(
    isFocused && given.borderTitle !== undefined && FOCUSED_TITLE,
    own.defaultStyle,
    given.defaultStyle,
    given.disabled && DISABLED,
  );

  const part: Widget<Part>['part'] = (names, defaultStyle) => {
    const list = typeof names === 'string' ? [names] : names.filter((each): each is Part => Boolean(each));
    return {
      part: list.join(' '),
      partOf: root.widget as string,
      defaultStyle,
      ...(styles && mergeStyles<Style>(...list.map((each) => styles[each]))),
    };
  };
  return { root, ref, isFocused, part };
}
