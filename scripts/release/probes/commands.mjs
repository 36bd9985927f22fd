import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const FILES = {
  'program.tsx': "console.log('got', ...(process.argv.slice(2) as string[]));\nprocess.exit(0);",
  'one.stories.tsx':
    "import { Text } from 'tessera-tui';\nexport default { title: 'One' };\nexport const Story = () => <Text>told</Text>;",
  'package.tgz': '',
};
const OFFLINE = '--no-install --no-git --from package.tgz';

/** @type {[line: string, output: RegExp, written?: string][]} */
const LINES = [
  ['tessera --help', /Usage/],
  ['tessera -h', /Usage/],
  ['tessera help', /Usage/],
  ['tessera --version', /^\d+\.\d+/],
  ['tessera -v', /^\d+\.\d+/],
  ['tessera run --help', /Usage/],
  ['tessera run program.tsx --own flag', /got --own flag/],
  ['tessera dev --help', /Usage/],
  ['tessera dev program.tsx --own flag', /got --own flag/],
  // The error shows that the flag has been taken for one, and comes before anything looks for DevTools.
  ['tessera dev --devtools missing.tsx', /missing\.tsx/],
  ['tessera gallery --help', /Usage/],
  ['tessera gallery -h', /Usage/],
  ['tessera gallery --list one.stories.tsx', /^one--story$/m],
  ['tessera gallery --story one--story --theme nord --light --screenshots shots one.stories.tsx', /^/, 'shots'],
  ['create-tessera-app --help', /Usage/],
  ['create-tessera-app -h', /Usage/],
  ['create-tessera-app --version', /^\d+\.\d+/],
  [`create-tessera-app --yes --template minimal ${OFFLINE}`, /^/, 'my-app'],
  [`create-tessera-app second -y --template dashboard ${OFFLINE}`, /^/, 'second'],
  [`create-tessera-app third --template chat ${OFFLINE}`, /^/, 'third'],
  [`create-tessera-app fourth --template elm ${OFFLINE}`, /^/, 'fourth'],
];

/** @type {import('./run.mjs').Probe} Runs the commands with each of their flags. */
export default async function probe({ build, release, note, fail, attempt }) {
  for (const [file, text] of Object.entries(FILES)) writeFileSync(file, text);
  const { bin } = JSON.parse(readFileSync(join(build, 'package.json'), 'utf8'));
  for (const name of Object.keys(bin)) note(`command ${name}`);

  for (const [line, expected, written] of LINES) {
    await attempt(line, async () => {
      const [name, ...args] = line.split(' ');
      if (!(name in bin)) throw new Error('There is no such command.');
      const { status, stdout, stderr } = spawnSync(process.execPath, [join(build, bin[name]), ...args], {
        encoding: 'utf8',
        // Each command chooses React's build for itself.
        env: { ...process.env, NODE_ENV: undefined },
        timeout: 60_000,
      });
      const output = (stdout + stderr).trim();
      if ((status === 0) === line.includes('missing') || !expected.test(output))
        throw new Error(`It ends with status ${status}, and prints: ${output.split('\n')[0]}`);
      if (written && readdirSync(written).length === 0) throw new Error(`It writes nothing in ${written}.`);
      note(line);
      if (build !== release || args.at(-1) !== '--help') return;
      // The release's own help says whether the lines above are all that it takes.
      const tried = LINES.map(([each]) => each.split(' ')).flatMap((words) => (words[0] === name ? words : []));
      const offered = output.match(/--[a-z][\w-]*|(?<=^ {2})[a-z]+/gm) ?? [];
      for (const word of offered) if (!tried.includes(word)) fail(`No line of the probe tries ${name} ${word}.`);
    });
  }
}
