import { existsSync, readdirSync, statSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { flow, prompt } from 'tessera-tui/prompts';

export const TEMPLATES = {
  minimal: 'an inline counter',
  dashboard: 'fullscreen, with a theme and a stylesheet',
  chat: 'an agent: streamed answers, tools and approvals',
  elm: 'a model, an update and a view',
  cli: 'a script that asks questions and runs tasks, without JSX',
};

export type Template = keyof typeof TEMPLATES;

export interface Answers {
  readonly folder: string;
  readonly template: Template;
  readonly install: boolean;
  readonly git: boolean;
}

const DEFAULT_FOLDER = 'my-app';
/** npm refuses the first two, and an app cannot depend on a package of its own name. */
const RESERVED = ['node_modules', 'favicon.ico', 'react', 'tessera-tui', 'typescript', 'esbuild'];

/** What is wrong with a folder as the home of a new app, if anything. */
function validateFolder(folder: string): string | undefined {
  const name = basename(resolve(folder));
  if (folder.trim() === '') return 'The app needs a name.';
  if (!/^[a-z\d][a-z\d._-]{0,213}$/.test(name)) {
    return `${JSON.stringify(name)} cannot name a package: use lower-case letters, digits, "-", "_" and ".", and start with a letter or digit.`;
  }
  if (RESERVED.includes(name))
    return `"${name}" cannot be the app's name, since it is taken by something that the app needs.`;
  if (!existsSync(folder)) return undefined;
  if (!statSync(folder).isDirectory()) return `${folder} exists, and is not a folder.`;
  return readdirSync(folder).length > 0 ? `${folder} is not empty.` : undefined;
}

/** Throws if the folder that a flag has named, or the default one, cannot be used. */
export function checkFolder(folder = DEFAULT_FOLDER): void {
  const fault = validateFolder(folder);
  if (fault) throw new Error(fault);
}

/** The defaults, for what the flags have not said. */
export function withDefaults(given: Partial<Answers>): Answers {
  const { folder = DEFAULT_FOLDER, template = 'minimal', install = true, git = true } = given;
  return { folder, template, install, git };
}

/** Asks what the flags have not said. The result is `undefined` if the user cancels. */
export function askForRest(given: Partial<Answers>): Promise<Answers | undefined> {
  const templates = Object.entries(TEMPLATES).map(([value, hint]) => ({ value: value as Template, hint }));
  return flow({
    folder: async () =>
      given.folder ?? prompt('What is the app called?', { defaultValue: DEFAULT_FOLDER, validate: validateFolder }),
    template: async () => given.template ?? prompt.select('Which template?', templates),
    install: async () => given.install ?? prompt.confirm('Install its dependencies now?'),
    git: async () => given.git ?? prompt.confirm('Start a git repository?'),
  });
}
