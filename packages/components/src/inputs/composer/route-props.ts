import type { WidgetProps } from '../../widget/use-widget.js';
import type { TextAreaProps } from '../text-area.js';
import type { ComposerProps, FieldPart, MenuPart } from './composer-props.js';

const OF_FIELD = new Set<string>([
  'value',
  'defaultValue',
  'selection',
  'onCaretChange',
  'placeholder',
  'minRows',
  'tabSize',
  'filter',
  'readOnly',
  'cursorShape',
  'cursorColor',
  'autoFocus',
  'focusable',
  'scrollTop',
  'onScroll',
  'aria-label',
] satisfies (keyof ComposerProps & keyof TextAreaProps)[]);

const OF_COMPOSER = new Set<string>([
  'onSubmit',
  'clearOnSubmit',
  'history',
  'completions',
  'maxRows',
  'maxMenuRows',
  'menuPlacement',
  'foldPastes',
  'editor',
  'prefix',
  'controlsRef',
  'onChange',
  'onSelectionChange',
  'onKeyDown',
  'onPaste',
] satisfies (keyof ComposerProps)[]);

/** The props that go to a composer's text area as they are, and those for the box around it. */
export function routeProps(props: ComposerProps): [TextAreaProps, WidgetProps<FieldPart | MenuPart>] {
  const entries = Object.entries(props).filter(([name]) => !OF_COMPOSER.has(name));
  return [
    { ...Object.fromEntries(entries.filter(([name]) => OF_FIELD.has(name))), disabled: props.disabled },
    Object.fromEntries(entries.filter(([name]) => !OF_FIELD.has(name))),
  ];
}
