import { Box, type DOMElement, type Key, useFocusWithin, useKeymap, useScreen, useWindowSize } from '@tessera/react';
import { usePartStyles } from '@tessera/theme';
import { type ReactNode, useImperativeHandle, useRef, useState } from 'react';
import { Divider } from '../../layout/divider.js';
import { PROMPT_MARK } from '../../widget/marks.js';
import { useWidget } from '../../widget/use-widget.js';
import { TextArea } from '../text-area.js';
import type { TextFieldControls } from '../text-field-controls.js';
import { complete } from './completion.js';
import { CompletionMenu } from './completion-menu.js';
import type { ComposerProps } from './composer-props.js';
import { HistorySearch } from './history-search.js';
import { HistoryWalk } from './history-walk.js';
import { Notice } from './notice.js';
import { routeProps } from './route-props.js';
import { shareRows } from './share-rows.js';
import { useExternalEditor } from './use-external-editor.js';
import { useTriggeredWord } from './use-triggered-word.js';

const MOST_REMEMBERED = 1000;
const FIELD_PARTS = { prefix: {}, placeholder: {}, selection: {}, chip: {} };
const EVERYTHING = { start: { line: 0, column: 0 }, end: { line: Infinity, column: Infinity } };

/** Turns a backslash before the caret into a line break, and says whether there was one. */
function continueLine(field: TextFieldControls): boolean {
  const { caret } = field;
  const range = { start: { ...caret, column: caret.column - 1 }, end: caret };
  if (field.read() !== '' || field.read(range) !== '\\') return false;
  field.replace(range, '\n');
  return true;
}

/** The input of a chat or an agent: a growing text area with a history, menus of completions and chips for long pastes. */
export function Composer(props: ComposerProps): ReactNode {
  const { onSubmit, clearOnSubmit = true, completions = [] } = props;
  // On the alternate screen it is mostly at the bottom, and inline it is the rows above that stay put.
  const { screen } = useScreen();
  const { menuPlacement = screen === 'inline' ? 'below' : 'above' } = props;
  const { prefix = PROMPT_MARK, foldPastes = true, readOnly = false } = props;
  const [fieldProps, boxProps] = routeProps(props);
  const area = useRef<DOMElement>(null);
  const controls = useRef<TextFieldControls>(null);
  const field = (): TextFieldControls => controls.current as TextFieldControls;
  const { root, ref, part, isFocused } = useWidget('Composer', boxProps, {
    // The focus that a click, its `id` or its `ref` gives it goes on to the text.
    focusable: props.focusable !== false && 'click',
    onFocus: ({ target }): void => {
      if (target === ref.current) area.current?.focus();
    },
  });
  const isEditing = useFocusWithin(area) && !readOnly;

  const [submitted, setSubmitted] = useState<readonly string[]>([]);
  const history = props.history ?? submitted;
  const [walk] = useState(() => new HistoryWalk());
  const [isSearching, setIsSearching] = useState(false);
  const trigger = useTriggeredWord(controls, completions);
  const [hasChoices, setHasChoices] = useState(false);

  // In text that is pasted or recalled, a trigger opens no menu and a last backslash is only a backslash.
  const verbatim = useRef({ isComing: false, wasLast: false }).current;
  const recall = <Result,>(change: () => Result): Result => {
    verbatim.isComing = true;
    const result = change();
    if (result !== false) trigger.close();
    verbatim.isComing = false;
    return result;
  };
  useImperativeHandle(props.controlsRef, () => {
    const own = field();
    // Its getters have to stay getters, which a copy would lose.
    return Object.assign(Object.create(own), { reset: (text?: string) => recall(() => own.reset(text)) });
  }, []);
  const editor = useExternalEditor(controls, props.editor, (text) =>
    recall(() => controls.current?.replace(EVERYTHING, text)),
  );

  const submit = (key: Key): void => {
    if (key.is('enter') && !verbatim.wasLast && continueLine(field())) return;
    const { text } = field();
    if (text.trim() === '') return;
    walk.end();
    trigger.close();
    if (!props.history) setSubmitted((earlier) => [...earlier, text].slice(-MOST_REMEMBERED));
    if (clearOnSubmit) field().reset();
    onSubmit?.(text);
  };
  // A help bar has one row, which an open menu needs for its own keys.
  const hint = (label: string): string | undefined => (hasChoices ? undefined : label);
  useKeymap(
    {
      'composer.submit': { keys: 'enter', label: 'send', enabled: !hasChoices, run: submit },
      'composer.newLine': {
        keys: ['shift+enter', 'ctrl+j', 'alt+enter'],
        label: hint('new line'),
        description: 'new line',
        run: () => field().insert('\n'),
      },
      'composer.searchHistory': {
        keys: 'ctrl+r',
        label: hint('history'),
        enabled: history.length > 0,
        description: 'search the history',
        run: () => setIsSearching(true),
      },
      'composer.openEditor': {
        keys: 'ctrl+g',
        label: hint('editor'),
        enabled: editor.isAvailable,
        description: 'open in your editor',
        run: editor.open,
      },
    },
    { within: area, beforeInput: true, isActive: !readOnly },
  );
  // The text area has these keys first, and lets them go on in its first and last rows.
  const step = (direction: 1 | -1) => (): boolean => recall(() => walk.step(field(), history, direction));
  useKeymap(
    {
      'composer.older': { keys: ['up', 'ctrl+p'], label: 'older', run: step(-1) },
      'composer.newer': { keys: ['down', 'ctrl+n'], label: 'newer', run: step(1) },
    },
    { within: ref, isActive: isEditing },
  );

  const endSearch = (text?: string): void => {
    if (text !== undefined) recall(() => walk.jump(field(), history, text));
    area.current?.focus();
  };
  const { word } = trigger;
  const completion = completions.find((each) => each.trigger === word?.trigger);
  const open = isSearching ? 'history' : isEditing && completion ? 'completions' : undefined;
  const rows = shareRows(props, useWindowSize().rows, open);
  const shared = { part, maxRows: rows.menu };
  const menu = isSearching ? (
    <HistorySearch {...shared} history={history} onTake={endSearch} onCancel={() => endSearch()} />
  ) : (
    isEditing &&
    word &&
    completion && (
      <CompletionMenu
        {...shared}
        key={[word.trigger, word.start.line, word.start.column].join()}
        within={area}
        completion={completion}
        query={word.query}
        onTake={(item) => complete(field(), word, completion, item)}
        onClose={trigger.dismiss}
        onOffer={setHasChoices}
      />
    )
  );

  const borderColor = isFocused ? 'border.focused' : 'border.unfocused';
  const rule = menu && props.borderStyle && <Divider {...part('divider')} />;
  return (
    <Box
      {...root}
      defaultStyle={{ flexDirection: 'column', borderColor, paddingX: props.borderStyle ? 1 : 0, ...root.defaultStyle }}
    >
      {menuPlacement === 'above' && menu}
      {menuPlacement === 'above' && rule}
      <TextArea
        {...fieldProps}
        ref={area}
        controlsRef={controls}
        prefix={prefix}
        foldPastes={foldPastes}
        maxRows={rows.text}
        flexGrow={1}
        minHeight={1}
        scrollsForWidget
        onFocus={() => setIsSearching(false)}
        styles={usePartStyles(ref, FIELD_PARTS, props.styles)}
        onChange={(text) => {
          Object.assign(verbatim, { isComing: false, wasLast: verbatim.isComing });
          trigger.update(!verbatim.wasLast);
          editor.clearError();
          props.onChange?.(text);
        }}
        onSelectionChange={(selection) => {
          trigger.update(false);
          props.onSelectionChange?.(selection);
        }}
        onKeyDown={(key) => {
          verbatim.isComing = false;
          props.onKeyDown?.(key);
        }}
        onPaste={(event) => {
          props.onPaste?.(event);
          verbatim.isComing = true;
        }}
      />
      {menuPlacement !== 'above' && rule}
      {menuPlacement !== 'above' && menu}
      {editor.error && (
        <Notice part={part} isError>
          {editor.error}
        </Notice>
      )}
    </Box>
  );
}
