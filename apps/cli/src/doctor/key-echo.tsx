import { type ReactNode, useEffect, useRef } from 'react';
import { type Key, render, Text, useInput, usePaste, useStdin, useStdout } from 'tessera-tui';

const NAME_WIDTH = 24;
const MAX_SHOWN = 60;

/** As `useKeymap` takes it. */
function bindingName({ ctrl, meta, shift, super: hasSuper, hyper, name }: Key): string {
  const held = Object.entries({ ctrl, alt: meta, shift, super: hasSuper, hyper }).filter(([, isHeld]) => isHeld);
  return [...held.map(([modifier]) => modifier), name].join('+');
}

function escaped(text: string): string {
  const shown = text.length > MAX_SHOWN ? `${text.slice(0, MAX_SHOWN)}…` : text;
  return shown.replace(/[\0- \x7f-\x9f]/g, (char) =>
    char === '\x1b' ? '\\e' : `\\x${char.charCodeAt(0).toString(16).padStart(2, '0')}`,
  );
}

function KeyEcho(): ReactNode {
  const { stdin } = useStdin();
  const { write } = useStdout();
  /** What has been read since the last line. */
  const bytes = useRef('');
  useEffect(() => {
    const keep = (data: Buffer): void => {
      bytes.current = (bytes.current + data).slice(0, MAX_SHOWN + 1);
    };
    stdin.prependListener('data', keep);
    return () => void stdin.off('data', keep);
  }, [stdin]);
  const show = (name: string): void => {
    write(`${name.padEnd(NAME_WIDTH)} ${escaped(bytes.current)}\n`);
    bytes.current = '';
  };
  useInput((_input, key) => show(bindingName(key)));
  usePaste((text) => show(`a paste of ${[...text].length} characters`));
  return <Text dimColor>Press keys, or paste. Ctrl+C ends this.</Text>;
}

export async function echoKeys(): Promise<void> {
  if (!process.stdin.isTTY || !process.stdout.isTTY)
    throw new Error('doctor --keys needs a terminal as its input and output.');
  await render(<KeyEcho />, { suspendOnCtrlZ: false }).waitUntilExit();
}
