import { Box, type DOMElement, type MouseEvent, useKeymap } from '@tessera/react';
import { type ReactNode, useLayoutEffect, useRef, useState } from 'react';
import { TextArea } from '../../inputs/text-area.js';
import type { TextFieldControls } from '../../inputs/text-field-controls.js';
import { LineInput } from '../../inputs/text-input/text-input.js';
import type { PartProps } from '../../widget/use-widget.js';
import type { CellEditing, OpenCell } from './use-cell-editing.js';

interface CellEditorProps {
  readonly editing: CellEditing;
  readonly cell: OpenCell;
  readonly label: string;
  readonly height: number;
  readonly part: PartProps;
}

/** A click in the text is not one on its row. */
const stop = (event: MouseEvent): void => event.stopPropagation();

/** The input that stands in for a cell. It starts with its text selected, so that typing replaces it. */
export function CellEditor({ editing, cell, label, height, part }: CellEditorProps): ReactNode {
  const ref = useRef<DOMElement>(null);
  const controls = useRef<TextFieldControls>(null);
  // A one-line input would turn line feeds into spaces.
  const [isArea] = useState(height > 1 || cell.text.includes('\n'));
  useKeymap(
    {
      'table.save': { keys: 'enter', label: 'save', run: () => void editing.save(0) },
      'table.cancel': { keys: 'escape', label: 'cancel', run: () => void editing.cancel() },
      'table.editNext': { keys: 'tab', description: 'save and edit the next cell', run: () => void editing.save(1) },
      'table.editPrevious': {
        keys: 'shift+tab',
        description: 'save and edit the cell before',
        run: () => void editing.save(-1),
      },
    },
    { within: ref, beforeInput: true },
  );
  useLayoutEffect(() => {
    editing.input.current?.focus();
    if (cell.text === cell.first) controls.current?.select({ line: 0, column: 0 }, controls.current.caret);
  }, []);

  const shared = {
    ref: editing.input,
    controlsRef: controls,
    'aria-label': label,
    'aria-state': { invalid: cell.error !== undefined, busy: cell.isSaving, multiline: isArea },
    value: cell.text,
    onChange: editing.setText,
    readOnly: cell.isSaving,
    width: 0,
    flexGrow: 1,
  };
  return (
    <Box
      ref={ref}
      {...part}
      flexGrow={1}
      onMouseDown={stop}
      onClick={stop}
      onDoubleClick={stop}
      onFocus={editing.enter}
      onBlur={() => editing.leave(cell)}
    >
      {isArea ? <TextArea {...shared} height={height} /> : <LineInput {...shared} marksCuts />}
    </Box>
  );
}
