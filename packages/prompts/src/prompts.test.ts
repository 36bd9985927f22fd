import { PassThrough, Readable } from 'node:stream';
import fc from 'fast-check';
import { flow, intro, log, note, outro, prompt, tasks } from 'tessera-tui/prompts';
import { z } from 'zod';
import { until } from '../../../test/support/pty.js';
import { runs } from '../../../test/support/runs.js';

function connect(stdin, { isTTY = false, ...options } = {}) {
  const io = { out: '', err: '', options: undefined };
  const collect = (name) => new PassThrough().on('data', (chunk) => (io[name] += chunk));
  const stdout = Object.assign(collect('out'), { isTTY, columns: isTTY ? 40 : undefined });
  io.options = { stdin, stdout, stderr: collect('err'), env: {}, patchConsole: false, ...options };
  return io;
}
const piped = (...chunks) => connect(Readable.from(chunks));
const keyboard = () => Object.assign(new PassThrough(), { isTTY: true, setRawMode() {} });
const CLOCK = { now: () => 0, setTimeout: () => () => {} };

describe('with no terminal', () => {
  const MISSING = 'No answer: there is no terminal, stdin has no more lines, and there is no default.';
  test.each([
    ['', (o) => prompt('Q?', o), MISSING],
    ['', (o) => prompt.confirm('Q?', o), MISSING],
    ['', (o) => prompt.confirm('Q?', { ...o, danger: true, defaultValue: true }), MISSING],
    ['', (o) => prompt.select('Q?', ['a'], o), MISSING],
    ['', (o) => prompt.select('Q?', ['a'], { ...o, defaultValue: 'b' }), 'The default is not among the choices.'],
    ['', (o) => prompt('Q?', { ...o, defaultValue: 'a', validate: () => 'No' }), 'No'],
    ['\n', (o) => prompt.confirm('Q?', o), '"" is neither yes nor no.'],
    ['abc\n', (o) => prompt('Q?', { ...o, maxLength: 2 }), 'The answer is longer than 2 characters.'],
    ['abc\n', (o) => prompt.password('Q?', { ...o, validate: z.string().min(8, 'Too short') }), 'Too short'],
    ['a\n', (o) => prompt('Q?', { ...o, validate: () => Promise.reject(new Error('Offline')) }), 'Offline'],
    ['1,250\n', (o) => prompt.number('Q?', o), '1250 or 1.250?'],
    ['1.5\n', (o) => prompt.number('Q?', { ...o, integer: true, defaultValue: 1 }), 'Must be a whole number'],
    ['a\n', (o) => prompt.select('Q?', ['ab', 'c'], o), '"a" is not a choice. Choose from ab, c.'],
    ['a\n', (o) => prompt.select('Q?', [{ value: 'a', disabled: true }], o), '"a" cannot be chosen.'],
    ['ab\n', (o) => prompt.select('Q?', ['Ab', 'aB'], o), '"ab" names several choices.'],
    ['a,b\n', (o) => prompt.multiselect('Q?', ['a', 'b'], { ...o, max: 1 }), 'Choose at most 1'],
    ['1/2/2026\n', (o) => prompt.date('Q?', o), 'Use yyyy-mm-dd'],
    ['no/such\n', (o) => prompt.path('Q?', { ...o, mustExist: true }), 'no/such does not exist'],
    ['x\n', (o) => prompt.form('Q?', { size: { defaultValue: 1 } }, o), 'size: Not a number'],
  ])('%j is refused, with the cause (%#)', async (input, ask, cause) => {
    const io = piped(input);
    expect([await ask(io.options), io.out, io.err]).toEqual([undefined, '', `✗ Q? ${cause}\n`]);
  });

  test('the same lines are read wherever the reads cut them, in each encoding and with each line end', async () => {
    const lines = ['Zoë ਊ 😀', ' spaced ', 'a, b,c'];
    const encodings = [
      (text) => Buffer.from(text),
      (text) => Buffer.from(`\ufeff${text}`),
      (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
    ];
    await fc.assert(
      fc.asyncProperty(
        fc.constantFrom(...encodings),
        fc.constantFrom('\n', '\r\n', '\r'),
        fc.boolean(),
        fc.array(fc.nat(60)),
        async (encode, end, isEnded, cuts) => {
          const bytes = encode(lines.join(end) + (isEnded ? end : ''));
          const edges = [0, ...cuts.sort((a, b) => a - b), bytes.length + 60];
          const { options } = piped(...edges.slice(1).map((edge, at) => bytes.subarray(edges[at], edge)));
          const steps = {
            a: () => prompt('A?'),
            b: () => prompt('B?'),
            c: () => prompt.multiselect('C?', ['a', 'c', 'a, b']),
            d: () => prompt.confirm('D?', { defaultValue: false }),
          };
          expect(await flow(steps, options)).toEqual({ a: lines[0], b: lines[1], c: ['c', 'a, b'], d: false });
        },
      ),
      runs(15),
    );
  });

  test('a silent pipe is given up on once, and a line that comes late answers nothing', async () => {
    const stdin = new PassThrough();
    const io = connect(stdin, { pipeTimeout: 20 });
    expect(await prompt('A?', { ...io.options, defaultValue: 'a' })).toBe('a');
    stdin.write('late\n');
    expect(await prompt('B?', io.options)).toBeUndefined();
    expect(io.err.split('\n')).toEqual([
      'i A? There is no terminal. Waiting for a line on stdin, for at most 0.02 s.',
      '✗ B? No answer: there is no terminal, no line has come on stdin in 0.02 s, and there is no default.',
      '',
    ]);
  });

  test('a line has a limit', async () => {
    const io = piped(Buffer.alloc((16 << 20) + 1, 'a'));
    expect(await prompt('Q?', io.options)).toBeUndefined();
    expect(io.err).toContain('longer than 16 MiB');
  });
});

describe('at a keyboard', () => {
  const many = Array.from({ length: 30 }, (_, at) => `item${at}`);
  const thousands = Array.from({ length: 5000 }, (_, at) => `item${at}`);
  const cities = async (query) => ['oslo', 'oslo east'].filter((each) => each.includes(query)).reverse();
  test.each([
    ['typing narrows a long list', 'm27\r', (o) => prompt.select('Q?', many, o), 'item27'],
    ['checks outlast a search', 'm27 \x15m3 \r', (o) => prompt.multiselect('Q?', many, o), ['item3', 'item27']],
    ['Enter waits for the search of thousands', 'm4999\x7f8\r', (o) => prompt.select('Q?', thousands, o), 'item4998'],
    [
      'each key acts on the search before it, among thousands',
      'm4321 \x15m499\x1b[B \x15m1234\x01\r',
      (o) => prompt.multiselect('Q?', thousands, o),
      ['item1234', 'item4321', 'item4990'],
    ],
    ['Ctrl+C does not wait for a search', 'm4\r\x03', (o) => prompt.select('Q?', thousands, o), undefined],
    ['all is all that show', 'm29\x01\r', (o) => prompt.multiselect('Q?', many, o), ['item29']],
    ['all, then none', 'aa\r', (o) => prompt.multiselect('Q?', ['a', 'b'], o), []],
    [
      'a disabled choice stays as it is',
      'aa\r',
      (o) => prompt.multiselect('Q?', [{ value: 'a', disabled: true }, 'b'], { ...o, defaultValue: ['a'] }),
      ['a'],
    ],
    ['a heading is passed over', 'j\r', (o) => prompt.select('Q?', ['a', { label: 'G', choices: ['b'] }], o), 'b'],
    [
      'Enter ahead of a search takes only what was named',
      'oslo\r',
      (o) => prompt.autocomplete('Q?', cities, o),
      'oslo',
    ],
    [
      'typing replaces a default day',
      '2026-01-02\r',
      (o) => prompt.date('Q?', { ...o, defaultValue: '2020-01-01' }),
      '2026-01-02',
    ],
    ['steps do not drift', '\x1b[A\x1b[A\r', (o) => prompt.number('Q?', { ...o, defaultValue: 0.1, step: 0.1 }), 0.3],
    [
      'Ctrl+C cancels a check that never ends',
      'a\r\x03',
      (o) => prompt('Q?', { ...o, validate: () => new Promise(() => {}) }),
      undefined,
    ],
  ])('%s', async (_name, keys, ask, expected) => {
    const stdin = keyboard();
    stdin.write(keys);
    expect(await ask(connect(stdin, { isTTY: true }).options)).toEqual(expected);
  });

  test('a screen reader hears the choice and its state, and no drawing', async () => {
    const stdin = keyboard();
    const io = connect(stdin, { isTTY: true, isScreenReaderEnabled: true });
    intro('Title', io.options);
    const parts = prompt.multiselect('Parts?', [{ value: 'db', hint: 'Postgres' }, 'cache'], io.options);
    await until(
      () => io.out.includes('not checked db'),
      () => io.out,
    );
    stdin.write(' ');
    await until(
      () => /(?<!not )checked db/.test(io.out),
      () => io.out,
    );
    stdin.write('\r');
    await parts;
    log.warn('Careful', io.options);
    expect(io.out).toMatch(/^Title\r\n.*Parts\? db\r\nwarning: Careful\r\n$/s);
    expect(io.out).not.toMatch(/[\x1b│╭╰◆]|\[[ ✓]\]/);
  });
});

test.each([
  [() => prompt({ message: 'Q?' }), 'The message comes first'],
  [() => prompt.confirm({ message: 'Q?' }), 'The message comes first'],
  [() => prompt.select({ message: 'Q?', options: ['a'] }), 'The message comes first'],
  [() => prompt.multiselect({ message: 'Q?', choices: ['a'] }), 'The message comes first'],
  [() => prompt.confirm('Q?', { defaultValue: 'false' }), 'must be true or false'],
  [() => tasks([{ title: 'A', skip: () => false, run() {} }]), 'The skip of "A" must be true or a reason'],
  [async () => note('Text', 'Title'), "note(text, { title: 'Title' })"],
])('a call in the form of another library says what is wrong (%#)', (call, words) =>
  expect(call()).rejects.toThrow(words),
);

describe('tasks', () => {
  test('in a pipe each step is one plain line, and the results come back in order', async () => {
    const io = connect(undefined, { clock: CLOCK });
    let [running, most] = [0, 0];
    const step = (title) => ({
      title,
      async run(task) {
        most = Math.max(most, ++running);
        task.log('noise');
        await new Promise(setImmediate);
        running--;
        return title;
      },
    });
    const outer = { title: 'Outer', run: () => tasks([step('a'), step('b'), step('c')], { concurrency: 2 }) };
    expect(await tasks([outer, { ...step('d'), skip: 'no need' }], io.options)).toEqual([['a', 'b', 'c'], undefined]);
    expect([most, io.out]).toEqual([2, '✓ Outer / a\n✓ Outer / b\n✓ Outer / c\n✓ Outer\n– d (skipped: no need)\n']);
  });

  test('a failure keeps the last of its output, stops the others, and rejects when they are at rest', async () => {
    const io = connect(undefined, { clock: CLOCK, concurrency: 2 });
    const error = new Error('Broken');
    function fail(task) {
      for (let line = 1; line <= 500; line++) task.log(`line ${line}`);
      for (const byte of Buffer.from('10%\r100%\n\x1b[2J\x1b[31mcafé')) task.log(Buffer.of(byte));
      throw error;
    }
    const slow = ({ signal }) =>
      new Promise((resolve) => signal.addEventListener('abort', () => setImmediate(resolve)));
    const steps = [
      { title: 'Slow', run: slow },
      { title: 'Bad', run: fail },
      { title: 'Last', run: fail },
    ];
    await expect(tasks(steps, io.options)).rejects.toBe(error);
    const lines = io.out.split('\n');
    expect(lines.slice(0, 3)).toEqual(['✗ Bad', '  … 302 earlier lines', '  line 303']);
    expect(lines.slice(-6)).toEqual(['  100%', '  café', '  Broken', '! Slow (stopped)', '○ Last (not run)', '']);
  });

  test.each([
    ['Ctrl+C right after the answer before them stops them', 'a\r\x03', '', ['AbortError']],
    ['Ctrl+C at the question of a step stops them', 'a\r', '\x03', ['ask', 'AbortError']],
    ['Ctrl+C right after the answer in a step stops them', 'a\r', 'y\x03', ['ask', 'AbortError']],
    ['Escape at the question of a step only cancels that', 'a\r', '\x1b[27u', ['ask', 'upload']],
  ])('%s', async (_name, before, within, expected) => {
    const stdin = keyboard();
    const io = connect(stdin, { isTTY: true });
    const events = [];
    async function ask() {
      events.push('ask');
      const answer = prompt.confirm('Push?', io.options);
      await until(() => io.out.includes('Push?'));
      stdin.write(within);
      await answer;
    }
    stdin.write(before);
    await prompt('Name?', io.options);
    const steps = [
      { title: 'Ask', run: ask },
      { title: 'Upload', run: () => events.push('upload') },
    ];
    await tasks(steps, io.options).catch((error) => events.push(error.name));
    expect(events).toEqual(expected);
  });

  test('a step without work, and a concurrency that runs nothing, are errors', async () => {
    await expect(tasks([{ title: 'A', task() {} }])).rejects.toThrow('The task "A" needs a function as run');
    await expect(tasks([], { concurrency: 0 })).rejects.toThrow('must be 1 or more');
  });
});

describe('messages', () => {
  function page(look) {
    const io = connect(undefined, { isTTY: true });
    const { stdout } = io.options;
    intro('Title', { stdout, env: { TERM: 'xterm-256color', COLORTERM: 'truecolor', ...look.env }, theme: look.theme });
    log.error('A line that is too long for a terminal of this width\x1b[2J', { stdout });
    note('Text', { stdout });
    outro('End', { stdout });
    return io.out;
  }

  test('they wrap beside the line, and obey NO_COLOR and ASCII mode', () => {
    expect(
      page({ env: { NO_COLOR: '1', TESSERA_ASCII: '1' } })
        .replace(/\x1b\[(0|1|22)?m/g, '')
        .split('\n'),
    ).toEqual([
      '+ Title',
      '|',
      'x A line that is too long for a terminal',
      '| of this width',
      '|',
      '| +------+',
      '| | Text |',
      '| +------+',
      '|',
      '+ End',
      '',
    ]);
  });

  test('the theme of intro holds for the page', () => {
    const errorLine = (look) => page(look).split('\n')[2];
    expect(errorLine({})).toContain('38;2;215;95;95m');
    expect(errorLine({ theme: 'nord' })).toContain('38;2;191;97;106m');
  });

  test('a pipe gets long lines whole', () => {
    const io = connect();
    log.info('word '.repeat(50).trim(), io.options);
    expect(io.out).toBe(`i ${'word '.repeat(50).trim()}\n`);
  });
});
