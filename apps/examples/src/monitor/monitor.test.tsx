import { renderTest, type TestApp } from 'tessera-tui/testing';
import { Monitor } from './monitor.js';
import { sampleSource } from './sample-source.js';
import type { ProcessInfo, Sample, Source } from './source.js';

const start = (source: Source, onQuit?: () => void): Promise<TestApp> =>
  renderTest(<Monitor source={source} onQuit={onQuit} />, { columns: 100, rows: 28, alternateScreen: true });

const processOf = (pid: number, name: string, cpu: number): ProcessInfo => ({
  pid,
  name,
  cpu,
  parent: 0,
  command: `${name} --flag`,
  user: 'ada',
  state: 'running',
  memory: pid * 2 ** 20,
});
const sampleOf = (cpu: number, ...processes: ProcessInfo[]): Sample => ({
  time: 0,
  uptime: 60,
  load: [1, 1, 1],
  cores: [cpu],
  memory: { used: 1, total: 4 },
  processes,
});
/** The last sample repeats. */
const sourceOf = (...samples: Sample[]): Source => ({
  host: 'test',
  note: 'Test',
  read: () => (samples.length > 1 ? samples.shift() : samples[0]) as Sample,
});
const [ALPHA, BETA] = [processOf(1, 'alpha', 5), processOf(2, 'beta', 9)];
const names = (app: TestApp): string[] =>
  app.lines().flatMap((line) => /›? +\d+ +(alpha|beta)/.exec(line)?.[0].replace(/ +\d+ +/, '') ?? []);

test('generated figures are labelled as samples, and move with the clock until they are frozen', async () => {
  const app = await start(sampleSource());
  expect(app.lines()[27]).toContain('These figures are samples');
  const first = app.lines()[0];
  await app.advance(1000);
  expect(app.lines()[0]).not.toBe(first);
  await app.press('z');
  const frozen = app.lines()[0];
  expect(frozen).toContain('Frozen');
  await app.advance(3000);
  expect(app.lines()[0]).toBe(frozen);
});

test('the table sorts and filters, and the selection stays on its process', async () => {
  const app = await start(sourceOf(sampleOf(10, ALPHA, BETA), sampleOf(10, BETA, { ...ALPHA, cpu: 50 })));
  await app.press('2', 'down');
  expect(names(app)).toEqual(['beta', '›alpha']);
  await app.press('r');
  expect(names(app)).toEqual(['›alpha', 'beta']);
  await app.click('CPU %');
  expect(names(app)).toEqual(['beta', '›alpha']);
  await app.type('/BET\n');
  expect(names(app)).toEqual(['›beta']);
  await app.press('escape');
  expect(names(app)).toHaveLength(2);
});

test('Enter shows a process, also after it has ended', async () => {
  const app = await start(sourceOf(sampleOf(10, ALPHA, BETA), sampleOf(10, ALPHA)));
  await app.press('enter');
  expect(app.text()).toContain('beta --flag');
  await app.advance(1000);
  expect(app.text()).toMatch(/State +ended/);
  await app.press('escape');
  expect(app.text()).not.toContain('beta');
});

test('a high load gives one toast, and events are logged', async () => {
  const app = await start(sourceOf(sampleOf(10, ALPHA), sampleOf(95, ALPHA, BETA)));
  await app.press('r', 'r');
  expect(app.text().match(/CPU is at 95%/g)).toHaveLength(1);
  await app.press('3');
  expect(app.text()).toContain('beta (2) started by ada');
});

test('the palette runs commands, a theme can be chosen, and q quits', async () => {
  let quits = 0;
  const app = await start(sampleSource(), () => quits++);
  await app.press('ctrl+p');
  await app.type('theme\n');
  await app.waitFor(() => /\d+\/[1-9]/.test(app.text()) && app.text().includes('Search themes'));
  await app.type('dracula\n');
  expect(app.text()).not.toContain('Dracula');
  expect(app.cell(0, 0).backgroundColor).toMatch(/^#/);
  await app.press('q');
  expect(quits).toBe(1);
});

test('a reading that fails is reported, and the next one recovers', async () => {
  let reads = 0;
  const read = (): Promise<Sample> =>
    reads++ ? Promise.resolve(sampleOf(10, ALPHA)) : Promise.reject(new Error('no ps'));
  const app = await start({ host: 'test', note: 'Test', read });
  await app.waitFor('Cannot read the figures: no ps');
  await app.advance(1000);
  await app.waitFor('alpha');
  expect(app.text()).not.toContain('no ps');
});
