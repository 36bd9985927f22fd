import { existsSync, readdirSync, statSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { prompt } from 'tessera-tui/components';

export const TEMPLATES = {
  minimal: 'an inline counter',
  dashboard: 'fullscreen, with a theme and a stylesheet',
  chat: 'an agent: streamed answers, tools and approvals',
  elm: 'a model, an update and a view',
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

/** Asks what the flags have not said, if `mayAsk`. The result is `undefined` if the user cancels. */
export async function complete(given: Partial<Answers>, mayAsk: boolean): Promise<Answers | undefined> {
  const folder =
    given.folder ??
    (mayAsk
      ? await prompt('What is the app called?', { defaultValue: DEFAULT_FOLDER, validate: validateFolder })
      : DEFAULT_FOLDER);
  if (folder === undefined) return undefined;
  const fault = validateFolder(folder);
  if (fault) throw new Error(fault);
  const choices = Object.entries(TEMPLATES).map(([value, about]) => ({
    value: value as Template,
    label: `${value}: ${about}`,
  }));
  const template = given.template ?? (mayAsk ? await prompt.select('Which template?', choices) : 'minimal');
  if (template === undefined) return undefined;
  const install = given.install ?? (!mayAsk || (await prompt.confirm('Install its dependencies now?')));
  if (install === undefined) return undefined;
  const git = given.git ?? (!mayAsk || (await prompt.confirm('Start a git repository?')));
  return git === undefined ? undefined : { folder, template, install, git };
}
