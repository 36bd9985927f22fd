// A fuzzy picker for pipelines: `git ls-files | picker` prints the line that you choose.
import { type ReactNode, useEffect, useState, useSyncExternalStore } from 'react';
import { Box, render, useApp, useKeymap, useWindowSize } from 'tessera-tui';
import { KeyHints, SearchPalette } from 'tessera-tui/components';
import { type Line, type LineStore, readLines } from './picker/read-lines.js';

const STATUS = { chosen: 0, noMatch: 1, misused: 2, cancelled: 130 };
const HEIGHT = 14;

interface Outcome {
  readonly status: number;
  readonly line?: Line;
}

function Picker({ store }: { store: LineStore }): ReactNode {
  const { lines, isComplete } = useSyncExternalStore(store.subscribe, store.get);
  const { exit } = useApp();
  const { rows } = useWindowSize();
  const [decided, decide] = useState<Outcome>();
  const cancel = (): void => decide({ status: STATUS.cancelled });
  useKeymap({ 'picker.cancel': { keys: ['escape', 'ctrl+c'], label: 'cancel', run: cancel } });

  // The last frame stays in the terminal, so it draws an empty one before it exits.
  const isOver = decided !== undefined || (isComplete && lines.length === 0);
  useEffect(() => {
    if (isOver) exit(decided ?? { status: STATUS.noMatch });
  }, [isOver, decided, exit]);
  if (isOver) return null;

  return (
    <Box flexDirection="column" height={Math.min(HEIGHT, rows)}>
      <SearchPalette
        items={lines}
        loading={!isComplete}
        autoFocus
        flexGrow={1}
        styles={{ label: { wrap: 'truncate-middle' } }}
        onActivate={(line) => decide({ status: STATUS.chosen, line })}
        onNoMatch={() => decide({ status: STATUS.noMatch })}
      />
      <KeyHints paddingLeft={2} />
    </Box>
  );
}

function refuse(message: string): never {
  console.error(`picker: ${message}`);
  process.exit(STATUS.misused);
}

if (process.stdin.isTTY) refuse('pipe some lines in, as in `git ls-files | picker`');
if (!process.stderr.isTTY) refuse('it draws on stderr, which must be a terminal');

const app = render(<Picker store={readLines(process.stdin)} />, { stdout: process.stderr, exitOnCtrlC: false });
const { status, line } = ((await app.waitUntilExit()) as Outcome | undefined) ?? { status: STATUS.cancelled };
// The program before it in the pipeline may still be writing.
process.stdin.destroy();
if (line) process.stdout.write(`${line.bytes}\n`, 'latin1');
process.exitCode = status;
