import {
  type DOMElement,
  mergeStyles,
  type Style,
  type StyledElement,
  StyleScope,
  useColorScheme,
  useLatest,
  useStable,
  useStderr,
  useStyledValue,
  useWindowSize,
} from '@tessera/react';
import {
  createContext,
  type JSXElementConstructor,
  type ReactNode,
  type RefObject,
  use,
  useCallback,
  useMemo,
} from 'react';
import { useTheme } from '../theme/theme-provider.js';
import { useSourceFile, type WatchProps } from '../use-source-file.js';
import { Cascade } from './cascade.js';
import { checkRules } from './check-stylesheet.js';
import { type Declaration, parseStylesheet, type Rule, type Sheet } from './parse-stylesheet.js';
import { withComponents } from './selector.js';
import { SEAM, unquote } from './syntax.js';

/** Components by the names that selectors know them by, in lower case. */
type Named = ReadonlyMap<string, unknown>;

const NO_RULES: Rule[] = [];
const StylesheetContext = createContext<{ rules: Rule[]; cascade: Cascade; named: Named } | undefined>(undefined);

/** The props of `Stylesheet`. */
export interface StylesheetProps extends WatchProps {
  /** A CSS file. @default none */
  readonly src?: string | URL;
  /** CSS as text. With `src` as well, the file's rules come after these. @default none */
  readonly css?: string;
  /**
   * Your components, by the names that selectors know them by: with `{ Card }`, a rule for `Card` styles the outermost
   * elements that `Card` renders. Nested stylesheets know them too. @default none
   */
  readonly components?: Readonly<Record<string, JSXElementConstructor<never>>>;
  readonly children?: ReactNode;
}

/**
 * Styles the elements inside it with CSS, which lies below their props. Nested stylesheets form one cascade. Put it
 * inside the `ThemeProvider` whose tokens it uses.
 */
export function Stylesheet({ src, css = '', components, children, watch, onError }: StylesheetProps): ReactNode {
  const theme = useTheme();
  const { rules: outerRules = NO_RULES, named: outerNamed } = use(StylesheetContext) ?? {};
  const given = useStable(components);
  const parse = (text: string, file: string, before: Rule[]): Sheet => {
    const sheet = parseStylesheet(text, file);
    checkRules(sheet.rules, before, theme);
    return sheet;
  };
  const inline = useMemo(() => parse(css, '<css>', outerRules), [css]);
  const loaded = useSourceFile(src, (text, path) => parse(text, path, [...outerRules, ...inline.rules]), {
    watch,
    onError,
  });
  const rules = useMemo(() => [...inline.rules, ...(loaded?.rules ?? [])], [inline, loaded]);

  const media = {
    ...useWindowSize(),
    scheme: useColorScheme({ isActive: inline.usesScheme || Boolean(loaded?.usesScheme) }),
  };
  // A resize only restyles if it changes which rules hold.
  const holding = rules.map((rule) => Number(rule.media.every((test) => test(media)))).join('');
  const { write } = useStderr();
  const report = useLatest(onError ?? ((error: Error) => write(`${error.message}\n`)));

  const context = useMemo(() => {
    const own = Object.entries(given ?? {}).map(([name, component]) => [name.toLowerCase(), component] as const);
    const named: Named = new Map([...(outerNamed ?? []), ...own]);
    const bind = (rule: Rule): Rule =>
      named.size > 0 ? { ...rule, selector: withComponents(rule.selector, named) } : rule;
    const active = rules.filter((_, index) => holding[index] === '1').map(bind);
    const reported = new Set<Declaration>();
    const cascade = new Cascade(outerRules.map(bind), active, theme, (declaration, error) => {
      if (!reported.has(declaration))
        queueMicrotask(() => report.current(new Error(`${declaration.place}: ${error.message}`)));
      reported.add(declaration);
    });
    return { rules: [...outerRules, ...active], cascade, named };
  }, [outerRules, outerNamed, given, rules, holding, theme, report]);

  return (
    <StylesheetContext value={context}>
      <StyleScope resolver={context.cascade} tracksPointer={context.cascade.tracksPointer}>
        {children}
      </StyleScope>
    </StylesheetContext>
  );
}

const NOTHING = {};
const NO_REF = { current: null };

function useComputed<Value extends object>(
  ref: RefObject<DOMElement | null>,
  read: (cascade: Cascade, element: StyledElement | undefined) => Value,
): Value {
  const cascade = use(StylesheetContext)?.cascade;
  const stable = useCallback(
    (element: StyledElement | undefined) => (cascade ? read(cascade, element) : (NOTHING as Value)),
    [cascade, read],
  );
  return useStyledValue(cascade ? ref : NO_REF, stable);
}

/** The value of a custom property such as `--gauge-label` on an element, or on `:root` without one. Quotes are taken off. */
export function useCustomProperty(name: string, ref: RefObject<DOMElement | null> = NO_REF): string | undefined {
  const read = useCallback(
    (cascade: Cascade, element: StyledElement | undefined) => ({ value: cascade.compute(element).variables.get(name) }),
    [name],
  );
  const { value } = useComputed<{ value?: string }>(ref, read);
  return value && unquote(value.replaceAll(SEAM, ''));
}

function usePartStyle(ref: RefObject<DOMElement | null>, part: string): Style {
  const read = useCallback(
    (cascade: Cascade, parent: StyledElement | undefined): Style =>
      (parent && cascade.compute({ type: 'Canvas', part, parent, is: () => false }).style) ?? NOTHING,
    [part],
  );
  return useComputed(ref, read);
}

/**
 * The styles of the parts of a widget that have no element of their own, as on a `Canvas`: the defaults, then
 * stylesheets, then `styles`. `ref` is the widget's root. The parts must be the same in every render.
 */
export function usePartStyles<Part extends string>(
  ref: RefObject<DOMElement | null>,
  defaults: Readonly<Record<Part, Style>>,
  styles?: Partial<Record<NoInfer<Part>, Style>>,
): Record<Part, Style> {
  const merged = { ...defaults } as Record<Part, Style>;
  for (const part of Object.keys(defaults) as Part[]) {
    merged[part] = mergeStyles<Style>(defaults[part], usePartStyle(ref, part), styles?.[part]);
  }
  return merged;
}
