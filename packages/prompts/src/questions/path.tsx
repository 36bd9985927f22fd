import { resolve } from 'node:path';
import {
  type Answer,
  ChoiceList,
  type ChoiceRow,
  LineField,
  oneLine,
  type Question,
  type TextFieldControls,
  useAnswer,
} from '@tessera/components/prompt-kit';
import { Box, type DOMElement, useKeymap } from '@tessera/react';
import { type ReactNode, useMemo, useRef, useState } from 'react';
import type { PathPromptOptions } from '../prompt-options.js';
import {
  commonStart,
  expandHome,
  isFolderName,
  kindAt,
  namesIn,
  namesStartingWith,
  splitPath,
} from './path-completion.js';

const DEFAULT_MAX_ROWS = 6;

function read(text: string, { only, mustExist, cwd = '.' }: PathPromptOptions): Answer<string> {
  if (text === '') throw new Error('Enter a path');
  const value = expandHome(text);
  const kind = only || mustExist ? kindAt(resolve(cwd, value)) : undefined;
  if (mustExist && !kind) throw new Error(`${text} does not exist`);
  if (only && kind && kind !== only) throw new Error(`${text} is a ${kind}, not a ${only}`);
  return { value, text };
}

function PathView({ start, options }: { start: string; options: PathPromptOptions }): ReactNode {
  const { only, cwd = '.', placeholder, maxRows = DEFAULT_MAX_ROWS } = options;
  const { submit } = useAnswer<string>();
  const ref = useRef<DOMElement>(null);
  const field = useRef<TextFieldControls>(null);
  const [text, setText] = useState(start);
  const [index, setIndex] = useState(-1);
  const [folder, typed] = splitPath(text);
  const names = useMemo(
    () => namesIn(folder, cwd).filter((name) => only !== 'folder' || isFolderName(name)),
    [folder, cwd, only],
  );
  const rows = useMemo(
    () =>
      namesStartingWith(names, typed).map(
        (label): ChoiceRow<string> => ({ label, choices: [{ value: label, label }] }),
      ),
    [names, typed],
  );

  const fill = (name: string): void => {
    setIndex(-1);
    field.current?.replace({ start: { line: 0, column: folder.length }, end: { line: 0, column: text.length } }, name);
  };
  const complete = (): void => {
    const name = rows[index]?.label ?? commonStart(rows.map(({ label }) => label));
    if (index >= 0 || name.length > typed.length || rows.length === 1) fill(name);
    else if (rows.length > 0) setIndex(0);
  };
  const choose = ({ label }: ChoiceRow<string>): void => {
    fill(label);
    if (only === 'folder' || !isFolderName(label)) submit(() => read(folder + label, options));
  };
  useKeymap({ 'path.complete': { keys: 'tab', label: 'complete', run: complete } }, { within: ref, beforeInput: true });
  return (
    <Box ref={ref} flexDirection="column">
      <LineField
        controlsRef={field}
        defaultValue={start}
        placeholder={placeholder}
        onChange={(next) => {
          setText(next);
          setIndex(-1);
        }}
        onSubmit={index < 0 ? () => submit(() => read(text, options)) : undefined}
      />
      {rows.length > 0 && (
        <ChoiceList
          key={text}
          rows={rows}
          maxRows={maxRows}
          keysWithin={ref}
          selectedIndex={index}
          onSelect={(_, next) => setIndex(next)}
          onActivate={choose}
          onItemClick={choose}
          color={index < 0 ? 'text.muted' : undefined}
        />
      )}
    </Box>
  );
}

export function pathQuestion(message: string, options: PathPromptOptions): Question<string> {
  const { defaultValue, validate } = options;
  return {
    kind: 'path',
    message,
    validate,
    defaultValue,
    view: (earlier) => <PathView start={earlier?.text ?? defaultValue ?? ''} options={options} />,
    fromPipe: oneLine((line) => read(line, options), defaultValue !== undefined && (() => read(defaultValue, options))),
  };
}
