#!/usr/bin/env node
// Each command is loaded when it is chosen, because React reads NODE_ENV as it loads.
import { readFileSync } from 'node:fs';

const HELP = `Usage: tessera <command>

  run FILE [arguments…]                Run a TSX file, on React's production build
  dev [--devtools] FILE [arguments…]   Run it with Fast Refresh. F12 opens the inspector
  test [options] [files…]              Run tests on Node's runner (see tessera test --help)
  build FILE [options]                 Bundle it into a command that needs no node_modules (see tessera build --help)
  drive FILE [steps…]                  Run it without a terminal, and print or record it (see tessera drive --help)
  serve FILE --ssh PORT --web PORT     Serve it over SSH and to browsers (see tessera serve --help)
  gallery [options] [globs…]           Browse stories (see tessera gallery --help)
  migrate [--dry-run] [--undo]         Run an Ink project on Tessera, with no change to its source
  doctor [--json | --keys]             Show what Tessera detects in this terminal, and why

  --help, --version`;

const [command = '--help', ...args] = process.argv.slice(2);

async function main(): Promise<(() => Promise<unknown>) | undefined> {
  if (command === 'run') return (await import('./run.js')).run(args);
  if (command === 'serve') return (await import('./serve.js')).serve(args);
  if (command === 'dev') {
    process.env.NODE_ENV = 'development';
    return (await import('./dev/dev.js')).dev(args);
  }
  if (command === 'gallery') await (await import('./gallery.js')).gallery(args);
  else if (command === 'test') await (await import('./test/test.js')).test(args);
  else if (command === 'build') await (await import('./build/build.js')).build(args);
  else if (command === 'drive') await (await import('./drive/drive.js')).drive(args);
  else if (command === 'migrate') await (await import('./migrate/migrate.js')).migrate(args);
  else if (command === 'doctor') await (await import('./doctor/doctor.js')).doctor(args);
  else if (command === '--help' || command === '-h' || command === 'help') console.log(HELP);
  else if (command === '--version' || command === '-v')
    console.log(JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8')).version);
  else throw new Error(`There is no command "${command}". Try tessera --help.`);
  return undefined;
}

if ((command === 'run' || command === 'dev') && args[0] === '--help') console.log(HELP);
else {
  // A fault in the command line gets one line. One in the user's program is theirs, with its stack.
  const program = await main().catch((error: Error) => {
    console.error(`tessera: ${error.message}`);
    process.exit(1);
  });
  void program?.();
}
