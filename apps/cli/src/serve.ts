import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import { constants } from 'node:os';
import { parseArgs } from 'node:util';
import type { ServedApp, ServeOptions, Server, SshOptions, WebOptions } from 'tessera-tui/serve';
import { run } from './run.js';

const HELP = `Usage: tessera serve FILE [options] [-- arguments…]

Runs the component that FILE exports by default, once for each connection.

  --ssh PORT               Listen for SSH. It needs --authorized-keys or --public
  --authorized-keys FILE   The public keys that may log in
  --public                 Let anybody in over SSH
  --host-key FILE          The server's private key, made if it is missing
  --web PORT               Listen for browsers. TESSERA_SERVE_TOKEN replaces the random token
  --origin URL             Where browsers find the page, if by a name or through a proxy
  --host ADDRESS           The address to listen on (default 127.0.0.1)
  --max-connections N      For each of SSH and the web (default 500)
  --idle-timeout SECONDS   End an app without input after this long, or never with 0 (default 3600)
  --inline                 Draw below the prompt, and not in the whole window`;

const FLAGS = {
  ssh: { type: 'string' },
  'authorized-keys': { type: 'string' },
  public: { type: 'boolean' },
  'host-key': { type: 'string' },
  web: { type: 'string' },
  origin: { type: 'string', multiple: true },
  host: { type: 'string' },
  'max-connections': { type: 'string' },
  'idle-timeout': { type: 'string' },
  inline: { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
} as const;

type Flags = ReturnType<typeof parseArgs<{ options: typeof FLAGS }>>['values'];

interface Plan {
  readonly ssh: SshOptions | undefined;
  readonly web: WebOptions | undefined;
}

function wholeNumber(flag: string, text: string | undefined, least: number, most: number): number | undefined {
  if (text === undefined) return undefined;
  if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
  throw new Error(`--${flag} takes a whole number from ${least} to ${most}, not "${text}".`);
}

function readPlan(flags: Flags): Plan {
  const [sshPort, webPort] = (['ssh', 'web'] as const).map((flag) => wholeNumber(flag, flags[flag], 0, 65_535));
  if (sshPort === undefined && webPort === undefined) throw new Error('Give --ssh PORT, --web PORT or both.');
  const stray = (['authorized-keys', 'public', 'host-key'] as const).find((flag) => flag in flags);
  if (sshPort === undefined && stray) throw new Error(`--${stray} is only for --ssh.`);
  if (webPort === undefined && flags.origin) throw new Error('--origin is only for --web.');
  if (sshPort !== undefined && 'authorized-keys' in flags === 'public' in flags)
    throw new Error('--ssh needs either --authorized-keys FILE, or --public to let anybody in.');
  const idle = wholeNumber('idle-timeout', flags['idle-timeout'], 0, 2_000_000);
  const shared: ServeOptions & { host?: string } = {
    host: flags.host,
    renderOptions: { alternateScreen: !flags.inline },
    limits: {
      maxConnections: wholeNumber('max-connections', flags['max-connections'], 1, 1_000_000),
      idleTimeout: idle === 0 ? Number.POSITIVE_INFINITY : idle && idle * 1000,
    },
  };
  const ssh = { authorizedKeys: flags['authorized-keys'], public: flags.public, hostKey: flags['host-key'] };
  const web = { origins: flags.origin, token: process.env.TESSERA_SERVE_TOKEN };
  // The programs that an app starts for its users inherit the environment.
  delete process.env.TESSERA_SERVE_TOKEN;
  return {
    ssh: sshPort === undefined ? undefined : { ...shared, ...ssh, port: sshPort },
    web: webPort === undefined ? undefined : { ...shared, ...web, port: webPort },
  };
}

function fail(message: string): never {
  console.error(`tessera: ${message}`);
  process.exit(1);
}

async function loadApp(file: string, load: () => Promise<unknown>): Promise<ServedApp> {
  const advice = 'Export the component instead, as in "export default function App() {…}"';
  // This comes before the app has touched the terminal.
  const onMount = (mount: unknown): void => {
    const { stdout } = mount as { stdout: unknown };
    if (stdout === process.stdout || stdout === process.stderr)
      fail(`${file} calls render, which would draw in this terminal. ${advice}, and remove that call.`);
  };
  subscribe('tessera:mount', onMount);
  const exported = (await load()) as { default?: unknown } | undefined;
  // It did not compile, which has been reported.
  if (exported === undefined) process.exit(1);
  // A module in CommonJS has its exports one level down.
  const app = (exported.default as { default?: unknown } | undefined)?.default ?? exported.default;
  if (typeof app !== 'function' && !(app instanceof Object && '$$typeof' in app)) {
    // A `main` that nobody awaits may be about to call `render`, which is the better thing to report.
    await new Promise(setImmediate);
    fail(`${file} has no component as its default export. ${advice.replace(' instead', '')}.`);
  }
  unsubscribe('tessera:mount', onMount);
  return app as ServedApp;
}

async function start(app: ServedApp, plan: Plan, title: string): Promise<void> {
  const { serveSsh, serveWeb } = await import('tessera-tui/serve');
  const ssh = plan.ssh && (await serveSsh(app, plan.ssh));
  const web = plan.web && (await serveWeb(app, { ...plan.web, title }));
  const servers: (Server | undefined)[] = [ssh, web];
  // An error that belongs to no connection is no reason to drop them all.
  process.on('uncaughtException', () => {});
  for (const signal of ['SIGTERM', 'SIGINT', 'SIGHUP'] as const)
    process.on(signal, async () => {
      await Promise.all(servers.map((server) => server?.close()));
      process.exit(128 + constants.signals[signal]);
    });
  // Nobody may be reading the log any more.
  for (const stream of [process.stdout, process.stderr]) stream.on('error', () => {});
  if (ssh) console.log(`SSH  ${ssh.url}  (host key ${ssh.fingerprint})`);
  if (!web) return;
  const { search } = new URL(web.url);
  for (const url of [web.url, ...(plan.web?.origins ?? []).map((origin) => origin.replace(/\/*$/, '/') + search)])
    console.log(`Web  ${url}`);
}

/** `tessera serve`. The result loads the app and starts the servers. */
export async function serve(args: string[]): Promise<(() => Promise<unknown>) | undefined> {
  const split = args.includes('--') ? args.indexOf('--') : args.length;
  const { values, positionals } = parseArgs({ args: args.slice(0, split), options: FLAGS, allowPositionals: true });
  if (values.help) return void console.log(HELP);
  if (positionals.length !== 1) throw new Error('Name one file to serve, such as app.tsx. Try tessera serve --help.');
  const [file] = positionals;
  const plan = readPlan(values);
  const [, command] = process.argv;
  const load = await run([file, ...args.slice(split + 1)]);
  // The file is not the program, so one that only calls `render` when it is can be both run and served.
  process.argv[1] = command;
  return async () => {
    const app = await loadApp(file, load);
    await start(app, plan, file.replace(/^.*[\\/]|\.\w+$/g, '')).catch((error: Error) => fail(error.message));
  };
}
