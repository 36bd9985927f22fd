import { existsSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { flow, intro, note, outro, type PromptOptions, prompt, tasks } from 'tessera-tui/prompts';

/** Asks about a service, writes its settings into a folder, and gives the exit status. Tests pass their own streams. */
export async function run(folder: string, streams: PromptOptions = {}): Promise<number> {
  const fileFor = (name: string): string => join(folder, `${name}.json`);
  function checkName(name: string): string | undefined {
    if (!/^[a-z][a-z\d-]*$/.test(name)) return 'Use lower-case letters, digits and "-"';
    return existsSync(fileFor(name)) ? `${name}.json exists already` : undefined;
  }

  intro('New service', streams);
  const answers = await flow(
    {
      name: () => prompt('What is it called?', { defaultValue: 'api', validate: checkName }),
      parts: () =>
        prompt.multiselect('Which parts?', [
          { value: 'db', label: 'Database', hint: 'Postgres' },
          { value: 'cache', label: 'Cache', hint: 'Redis' },
          { value: 'queue', label: 'Queue' },
        ]),
      port: ({ parts }) =>
        prompt.number('Which port?', {
          defaultValue: parts.includes('db') ? 5432 : 80,
          min: 1,
          max: 65535,
          integer: true,
        }),
    },
    streams,
  );
  if (!answers) {
    outro('Nothing was written', streams);
    return 1;
  }

  const text = JSON.stringify(answers, null, 2);
  try {
    await tasks(
      [{ title: 'Write the settings', run: ({ signal }) => writeFile(fileFor(answers.name), `${text}\n`, { signal }) }],
      streams,
    );
  } catch {
    // The step shows what went wrong.
    outro('Stopped', streams);
    return 1;
  }
  note(text, { ...streams, title: `${answers.name}.json` });
  outro('Done', streams);
  return 0;
}
