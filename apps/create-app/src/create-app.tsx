import { isAbsolute, relative } from 'node:path';
import { parseArgs } from 'node:util';
import { checkSource, platform } from '@tessera/support';
import type { ReactNode } from 'react';
import { Box, render, Text } from 'tessera-tui';
import { Spinner } from 'tessera-tui/components';
import { type Answers, complete, TEMPLATES, type Template } from './answers.js';
import { claimFolder, manifest, type Step, stepsFor } from './scaffold.js';

const HELP = `Usage: create-tessera-app [folder] [options]

Makes a new Tessera app. In a terminal it asks what the options do not say.

  --template NAME   ${Object.keys(TEMPLATES).join(', ')}
  --from SOURCE     The tarball or git URL of Tessera to depend on, instead of this copy
  --yes             Take the defaults: my-app, minimal, install, git
  --no-install      Do not install the dependencies
  --no-git          Do not start a git repository
  --help, --version`;

const flag = { type: 'boolean' } as const;
const OPTIONS = {
  template: { type: 'string' },
  from: { type: 'string' },
  yes: { ...flag, short: 'y' },
  'no-install': flag,
  'no-git': flag,
  help: { ...flag, short: 'h' },
  version: flag,
} as const;

function Progress({ steps, outcomes }: { steps: Step[]; outcomes: (string | undefined)[] }): ReactNode {
  return (
    <Box flexDirection="column">
      {outcomes.map((skipped, index) => (
        <Text key={index} color={skipped && 'text.muted'}>
          {skipped ? '–' : <Text color="success">✓</Text>} {steps[index].label}
          {skipped && `: skipped, as ${skipped}`}
        </Text>
      ))}
      {outcomes.length < steps.length && <Spinner>{steps[outcomes.length].label}</Spinner>}
    </Box>
  );
}

/** Either all the steps succeed, or nothing is left of them. */
async function make(answers: Answers, from: string | undefined): Promise<void> {
  const steps = stepsFor(answers, from);
  const outcomes: (string | undefined)[] = [];
  const controller = new AbortController();
  const abort = (): void => controller.abort();
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, abort);
  const undo = claimFolder(answers.folder);
  const app = render(<Progress steps={steps} outcomes={[]} />);
  try {
    for (const step of steps) {
      outcomes.push(await step.run(controller.signal));
      controller.signal.throwIfAborted();
      app.rerender(<Progress steps={steps} outcomes={[...outcomes]} />);
    }
  } catch (error) {
    app.clear();
    undo();
    throw new Error(
      `${controller.signal.aborted ? 'Cancelled.' : (error as Error).message}\nNothing has been left behind.`,
    );
  } finally {
    app.unmount();
    await app.waitUntilExit();
  }
}

/** What to type to get to a folder, in any of the system's shells. */
function commandToEnter(path: string): string {
  if (/^[\w./-]+$/.test(path)) return `cd ${path}`;
  if (platform().isPosix) return `cd "${path.replace(/["$`\\]/g, '\\$&')}"`;
  // It is absolute if it is on another drive, to which cmd's `cd` does not go.
  return `${isAbsolute(path) ? 'pushd' : 'cd'} "${path}"`;
}

export async function createApp(args: string[]): Promise<void> {
  const { values, positionals } = parseArgs({ args, options: OPTIONS, allowPositionals: true });
  if (values.help || values.version) return console.log(values.help ? HELP : manifest.version);
  if (positionals.length > 1) throw new Error(`Name one folder, not ${positionals.length}.`);
  if (values.template !== undefined && !Object.hasOwn(TEMPLATES, values.template)) {
    throw new Error(`There is no template "${values.template}". Choose one of: ${Object.keys(TEMPLATES).join(', ')}.`);
  }
  checkSource(values.from);
  const given = {
    folder: positionals[0],
    template: values.template as Template,
    install: values['no-install'] ? false : undefined,
    git: values['no-git'] ? false : undefined,
  };
  const answers = await complete(given, !values.yes && Boolean(process.stdin.isTTY && process.stdout.isTTY));
  if (answers === undefined) throw new Error('Cancelled.');
  await make(answers, values.from);
  const path = relative('.', answers.folder);
  const commands = [path && commandToEnter(path), !answers.install && 'npm install', 'npm run dev'];
  console.log(
    `\nYour app is ready. Next:\n\n${commands
      .filter(Boolean)
      .map((command) => `  ${command}\n`)
      .join('')}`,
  );
}
