import { spawn } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import type { Showcase } from './showcases.js';
import { waitForKey } from './wait-for-key.js';

/** The status of a program that the user has cancelled. */
const CANCELLED = 130;

/**
 * Runs a script on this terminal, and resolves with its status, or the signal that has ended it. `onEnding` is told of a
 * signal that should end this process too.
 */
function runScript(args: string[], onEnding: (signal: NodeJS.Signals) => void): Promise<number | string> {
  const child = spawn(process.execPath, args, { stdio: 'inherit' });
  // Ctrl+C is meant for the child, which the terminal tells by itself. An order to end is meant for both.
  const hear = (signal: NodeJS.Signals): void => {
    if (signal === 'SIGINT') return;
    onEnding(signal);
    child.kill(signal);
  };
  const signals = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
  for (const signal of signals) process.on(signal, hear);
  return new Promise<number | string>((resolve, reject) => {
    child
      .on('error', reject)
      .on('exit', (status, signal) => resolve(signal === 'SIGINT' ? CANCELLED : (signal ?? status ?? 0)));
  }).finally(() => {
    for (const signal of signals) process.off(signal, hear);
  });
}

/** Lends a copy of a file. It is removed afterwards unless the user has saved something, and then its path is the result. */
async function withCopy(path: string, use: (copy: string) => Promise<void>): Promise<string | undefined> {
  const original = readFileSync(path);
  const folder = mkdtempSync(join(tmpdir(), 'tessera-'));
  const copy = join(folder, basename(path));
  writeFileSync(copy, original);
  await use(copy);
  if (readdirSync(folder).length !== 1 || !original.equals(readFileSync(copy))) return copy;
  rmSync(folder, { recursive: true });
  return undefined;
}

/** Lends the path of a file that does not exist yet, and removes what is made there. */
async function withScratchFile(use: (path: string) => Promise<void>): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), 'tessera-'));
  try {
    await use(join(folder, 'scratch'));
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** Gives the terminal to a showcase of the package at `root`, and waits for a key if it leaves something to read. */
export async function runShowcase(showcase: Showcase, root: string): Promise<void> {
  const { name, args = [], file, edits, scratchOption, prints } = showcase;
  const notes: string[] = [];
  let ending: NodeJS.Signals | undefined;
  const run = async (...more: string[]): Promise<void> => {
    const status = await runScript([join(root, 'dist', `example-${name}.js`), ...args, ...more], (signal) => {
      ending = signal;
    });
    if (status === 0 && prints) notes.push(`That is what ${name} has printed.`);
    if (status !== 0 && status !== CANCELLED)
      notes.push(`${name} has ended with ${typeof status === 'number' ? `status ${status}` : status}.`);
  };
  try {
    if (scratchOption !== undefined) await withScratchFile((path) => run(scratchOption, path));
    else if (file === undefined) await run();
    else if (!edits) await run(join(root, file));
    else {
      const kept = await withCopy(join(root, file), run);
      if (kept) notes.push(`What you saved is in ${kept}.`);
    }
  } catch (error) {
    notes.push(`${name} could not be run: ${(error as Error).message}.`);
  }
  // Only now are the temporary files gone.
  if (ending) process.kill(process.pid, ending);
  else if (notes.length > 0) await waitForKey(notes.join(' '));
}
