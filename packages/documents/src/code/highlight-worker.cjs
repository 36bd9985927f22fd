// Shiki compiles a grammar's patterns as it meets them, which can hold a thread for half a second on one line. No
// slicing helps with that, so it has a thread of its own. This file is that thread's program, and also starts it.
const NAME = 'highlight-worker.cjs';
/** The milliseconds after which the rest of a line is given up. It has to allow for the compiling. */
const LINE_LIMIT = 5000;

/**
 * @typedef {import('shiki/textmate').StateStack} Stack
 * @typedef {import('@tessera/theme').ShikiTheme} Theme
 * @typedef {{ language: string, lines: string[], state: number }} Request
 * @typedef {{ runs: [start: number, color: string, font: number][], state: number }[] | undefined} Results
 * @typedef {(request: Request) => Promise<Results>} Tokenize
 * @typedef {{ ruleId: number, beginRuleCapturedEOL: boolean, endRule: string | null, parent: Frame | null }} Frame
 */

/** @param {Theme} theme */
async function loadShiki(theme) {
  const [core, oniguruma, { bundledLanguages }] = await Promise.all([
    import('shiki/core'),
    import('shiki/engine/oniguruma'),
    import('shiki/langs'),
  ]);
  const engine = oniguruma.createOnigurumaEngine(import('shiki/wasm'));
  const shiki = await core.createHighlighterCore({ engine, themes: [theme] });
  return { shiki, bundledLanguages, colors: shiki.setTheme(theme.name).colorMap };
}

/**
 * All that a grammar's state carries into the next line.
 * @param {Stack & Partial<Frame> & { contentNameScopesList?: { getScopeNames(): string[] } }} stack
 */
function describe(stack) {
  let key = stack.contentNameScopesList?.getScopeNames().join(' ') ?? '';
  for (let frame = /** @type {Frame | null} */ (stack); frame; frame = frame.parent)
    key += `\n${frame.ruleId} ${frame.beginRuleCapturedEOL} ${frame.endRule}`;
  return key;
}

/** States cannot leave the thread, so they go by number. Equal ones share it, which also keeps them few. */
function numbering() {
  /** @type {(Stack | null)[]} */
  const stacks = [null];
  const numbers = new Map();
  /** @param {Stack} stack */
  const numberOf = (stack) => {
    const key = describe(stack);
    if (!numbers.has(key)) numbers.set(key, stacks.push(stack) - 1);
    return numbers.get(key);
  };
  return { stacks, numberOf };
}

/** @type {(theme: Theme, pause?: () => Promise<unknown>) => Tokenize} */
function createTokenizer(theme, pause) {
  const loading = loadShiki(theme);
  const languages = new Map();
  /** @type {(loaded: Awaited<typeof loading>, name: string) => Promise<unknown>} */
  const loadLanguage = async ({ shiki, bundledLanguages }, name) => {
    await shiki.loadLanguage(bundledLanguages[/** @type {import('shiki').BundledLanguage} */ (name)]);
    return { grammar: shiki.getLanguage(name), ...numbering() };
  };

  return async ({ language, lines, state }) => {
    const loaded = await loading;
    if (!Object.hasOwn(loaded.bundledLanguages, language)) return undefined;
    if (!languages.has(language)) languages.set(language, loadLanguage(loaded, language));
    const { grammar, stacks, numberOf } = await languages.get(language);
    /** @type {Results} */
    const results = [];
    for (const line of lines) {
      if (pause) await pause();
      const { tokens, ruleStack, stoppedEarly } = grammar.tokenizeLine2(line, stacks[state], LINE_LIMIT);
      if (!stoppedEarly && ruleStack !== stacks[state]) state = numberOf(ruleStack);
      /** @type {[number, string, number][]} */
      const runs = [];
      // Each token is its start, and a word with the colour's index at bit 15 and the font's style at bit 11.
      for (let at = 0; at < tokens.length; at += 2)
        runs.push([tokens[at], loaded.colors[(tokens[at + 1] >>> 15) & 0x1ff], (tokens[at + 1] >>> 11) & 0xf]);
      results.push({ runs, state });
    }
    return results;
  };
}

/** @type {(theme: Theme) => Tokenize} */
function startThread(theme) {
  const { Worker } = require('node:worker_threads');
  const worker = new Worker(__filename, { workerData: { theme }, execArgv: [] });
  const waiting = new Map();
  let [count, hasEnded] = [0, false];
  worker.on('message', ({ id, results }) => {
    waiting.get(id)?.(results);
    waiting.delete(id);
    if (waiting.size === 0) worker.unref();
  });
  // An error is followed by the exit, after which all code stays plain.
  worker.on('error', () => {});
  worker.on('exit', () => {
    hasEnded = true;
    for (const resolve of waiting.values()) resolve(undefined);
  });
  return (request) =>
    new Promise((resolve) => {
      if (hasEnded) return resolve(undefined);
      waiting.set(++count, resolve);
      worker.ref();
      worker.postMessage({ id: count, request });
    });
}

/**
 * In an app that is bundled into one file there is no program to start, so the work is done here, a line a turn.
 * @type {(theme: Theme) => Tokenize}
 */
exports.start = (theme) =>
  typeof __filename === 'string' && __filename.endsWith(NAME)
    ? startThread(theme)
    : createTokenizer(theme, () => new Promise(setImmediate));

if (typeof __filename === 'string' && process.argv[1] === __filename && __filename.endsWith(NAME)) {
  const { parentPort, workerData } = require('node:worker_threads');
  const tokenize = createTokenizer(workerData.theme);
  parentPort?.on('message', async ({ id, request }) =>
    parentPort?.postMessage({ id, results: await tokenize(request).catch(() => undefined) }),
  );
}
