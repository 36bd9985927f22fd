import { isAbsolute, relative } from 'node:path';
import { parseArgs } from 'node:util';
import { checkSource, platform } from '@tessera/support';
import { intro, outro, tasks } from 'tessera-tui/prompts';
import { type Answers, askForRest, checkFolder, TEMPLATES, type Template, withDefaults } from './answers.js';
import { claimFolder, manifest, stepsFor } from './scaffold.js';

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

/** Either all the steps succeed, or nothing is left of them. */
async function make(answers: Answers, from: string | undefined): Promise<void> {
  const controller = new AbortController();
  for (const signal of ['SIGTERM', 'SIGHUP']) process.on(signal, () => controller.abort());
  const undo = claimFolder(answers.folder);
  try {
    await tasks(stepsFor(answers, from), { signal: controller.signal });
  } catch (error) {
    undo();
    outro('Stopped');
    const { name, message } = error as Error;
    // On a terminal, the step that has failed shows the rest already.
    const cause = process.stdout.isTTY ? message.split('\n')[0] : message;
    throw new Error(`${name === 'AbortError' ? 'Cancelled.' : cause}\nNothing has been left behind.`);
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
  const mayAsk = !values.yes && Boolean(process.stdin.isTTY && process.stdout.isTTY);
  if (given.folder !== undefined || !mayAsk) checkFolder(given.folder);
  intro('A new Tessera app');
  const answers = mayAsk ? await askForRest(given) : withDefaults(given);
  if (answers === undefined) {
    outro('Cancelled. Nothing has been made.');
    process.exitCode = 1;
    return;
  }
  await make(answers, values.from);
  const path = relative('.', answers.folder);
  const commands = [path && commandToEnter(path), !answers.install && 'npm install', 'npm run dev'];
  outro(['Your app is ready. Next:\n', ...commands.filter(Boolean)].join('\n'));
}
