import { readFileSync } from 'node:fs';
import { relative, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { createElement as h, type ReactNode } from 'react';
import { Box } from '../components/box.js';
import { Text } from '../components/text.js';

interface Place {
  readonly name: string | undefined;
  readonly path: string;
  readonly line: number;
  readonly column: number;
}

const FRAME = /^\s*at (?:new )?(?:(.*?)(?: \[as .*?\])? \()?(?:eval at .*\), )?(.+?):(\d+):(\d+)\)?$/;
const LINES_AROUND = 3;

function placeOf(frame: string | undefined): Place | undefined {
  const match = FRAME.exec(frame ?? '');
  if (!match) return undefined;
  const [, name, file, line, column] = match;
  const isBelow = file.startsWith(process.cwd() + sep);
  const path = file.startsWith('file://') ? relative('', fileURLToPath(file)) : isBelow ? relative('', file) : file;
  return { name, path, line: Number(line), column: Number(column) };
}

function readLines(path: string): string[] {
  try {
    return readFileSync(path, 'utf8').split(/\r?\n/);
  } catch {
    // The error that is being shown matters more than its source.
    return [];
  }
}

const section = (rows: ReactNode[]): ReactNode => h(Box, { marginTop: 1, flexDirection: 'column' }, ...rows);

function excerpt({ path, line }: Place): ReactNode {
  const lines = readLines(path);
  if (line > lines.length) return null;
  const first = Math.max(1, line - LINES_AROUND);
  const shown = lines.slice(first - 1, line + LINES_AROUND);
  const digits = String(first + shown.length - 1).length;
  return section(
    shown.map((text, index) => {
      const number = first + index;
      const isIt = number === line;
      const colors = isIt ? { backgroundColor: 'red', color: 'white' } : {};
      const gutter = { ...colors, dimColor: !isIt, 'aria-label': `Line ${number}${isIt ? ', error' : ''}` };
      return h(
        Box,
        null,
        h(Box, { width: digits + 1 }, h(Text, gutter, `${String(number).padStart(digits)}:`)),
        h(Text, colors, ` ${text.replace(/^\t+/, (tabs) => '  '.repeat(tabs.length))}`),
      );
    }),
  );
}

function stackRow(frame: string): ReactNode {
  const place = placeOf(frame);
  const label = place && `at ${place.path} line ${place.line} column ${place.column}`;
  return h(
    Box,
    null,
    h(Text, { dimColor: true }, '- '),
    h(Text, { dimColor: true, bold: true }, place ? place.name : frame),
    place &&
      h(Text, { dimColor: true, color: 'gray', 'aria-label': label }, ` (${place.path}:${place.line}:${place.column})`),
  );
}

/** The frame that an app leaves when it has thrown: the message, the source around it, and the stack. */
export function ErrorView({ error }: { readonly error: Error }): ReactNode {
  const frames = error.stack?.split('\n').slice(String(error.message).split('\n').length);
  const origin = placeOf(frames?.[0]);
  return h(
    Box,
    { flexDirection: 'column', padding: 1 },
    h(Box, null, h(Text, { backgroundColor: 'red', color: 'white' }, ' ERROR '), h(Text, null, ` ${error.message}`)),
    origin && section([h(Text, { dimColor: true }, `${origin.path}:${origin.line}:${origin.column}`)]),
    origin && excerpt(origin),
    frames && section(frames.map(stackRow)),
  );
}
