// A test cannot change the time zone of its own process, so these run the built package in another.

import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

function inZones(zones: string[], body: string) {
  const script = `
    import { createElement as h } from 'react';
    import * as ui from 'tessera-tui/components';
    import { renderTest } from 'tessera-tui/testing';
    const results = {};
    for (const zone of ${JSON.stringify(zones)}) {
      process.env.TZ = zone;
      results[zone] = await (async () => { ${body} })();
    }
    process.stdout.write(JSON.stringify(results));`;
  const cwd = fileURLToPath(new URL('..', import.meta.url));
  return JSON.parse(execFileSync(process.execPath, ['--input-type=module', '-e', script], { cwd, encoding: 'utf8' }));
}

test('DatePicker shows and gives the same days in every time zone', () => {
  // Samoa had no 30 December 2011, and São Paulo no midnight on 4 November 2018.
  const zones = ['UTC', 'Pacific/Apia', 'America/Sao_Paulo', 'Pacific/Kiritimati', 'Pacific/Pago_Pago'];
  const results = inZones(
    zones,
    `const [days, screens] = [[], []];
    const app = await renderTest(h(ui.DatePicker, { autoFocus: true, locale: 'en-GB', onChange: (day) => days.push(day) }));
    const today = () => String(new Date().getDate());
    const before = today();
    await app.press('down');
    const isOnToday = [before, today()].includes(/›\\s?(\\d+)/.exec(app.text())[1]);
    for (const text of ['2011-12-29', '3/11/2018']) {
      await app.type(text);
      await app.press('down', 'right', 'space', 'right', 'space');
      screens.push(app.text());
    }
    await app.unmount();
    return { days, screens, isOnToday };`,
  );
  const days = ['2011-12-29', '2011-12-30', '2011-12-31', '2018-11-03', '2018-11-04', '2018-11-05'];
  for (const zone of zones) expect(results[zone]).toEqual({ days, screens: results.UTC.screens, isOnToday: true });
}, 60_000);
