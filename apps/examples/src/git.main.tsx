// A git client: git [--theme ID] [folder]
import { parseArgs } from 'node:util';
import { render, stripControls } from 'tessera-tui';
import { getTheme, ThemeProvider } from 'tessera-tui/theme';
import { GitClient } from './git/git-client.js';
import { openRepository } from './git/run-git.js';

const USAGE = 'Usage: git [--theme ID] [folder]';
try {
  const options = { theme: { type: 'string', default: 'default' }, help: { type: 'boolean', short: 'h' } } as const;
  const { values, positionals } = parseArgs({ options, allowPositionals: true });
  if (positionals.length > 1) throw new Error(USAGE);
  if (values.help) console.log(USAGE);
  else {
    const client = <GitClient repo={await openRepository(positionals[0] ?? '.')} />;
    render(
      <ThemeProvider theme={getTheme(values.theme)} fill>
        {client}
      </ThemeProvider>,
      { alternateScreen: true },
    );
  }
} catch (error) {
  console.error(`git: ${stripControls((error as Error).message)}`);
  process.exitCode = 2;
}
