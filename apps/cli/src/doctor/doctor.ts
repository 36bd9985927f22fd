const HELP = `Usage: tessera doctor [--json | --keys]

Prints what Tessera detects here and why, and draws a test card of widths, colours and links.

  --json   The same facts as JSON, for a bug report
  --keys   Shows each key that you press, by its name and its bytes, until Ctrl+C`;

/** `tessera doctor`. */
export async function doctor(args: string[]): Promise<void> {
  if (args.includes('--help') || args.includes('-h')) return console.log(HELP);
  const wrong = args.find((arg) => arg !== '--json' && arg !== '--keys');
  if (wrong !== undefined) throw new Error(`doctor has no option "${wrong}". Try tessera doctor --help.`);
  if (new Set(args).size > 1) throw new Error('doctor takes either --json or --keys.');
  process.env.NODE_ENV ??= 'production';
  if (args.includes('--keys')) return (await import('./key-echo.js')).echoKeys();

  const report = await (await import('./report.js')).makeReport();
  if (args.includes('--json')) console.log(JSON.stringify(report, undefined, 2));
  else await (await import('./report-view.js')).showReport(report);
}
