// Shiki compiles a grammar's patterns as it meets them, which can hold a thread for half a second on one line. No
// slicing helps with that, so it has a thread of its own. This file is that thread's program, and also starts it.
const NAME = 'highlight-worker.cjs';
/** The milliseconds after which the rest of a line is given up. It has to allow for the compiling. */
const LINE_LIMIT = 5000;
const MARKDOWN = /^(md|markdown|mdx|mdc)$/;
const FENCE = /^\s*(?:[-+*] +|\d+[.)] +)?(`{3,}(?=[^`]*$)|~{3,})\s*\{?([\w#+-]*)/;

/**
 * @typedef {import('shiki/textmate').StateStack} Stack
 * @typedef {import('@tessera/theme').ShikiTheme} Theme
 * @typedef {{ language: string, lines: string[], state: number }} Request
 * @typedef {{ runs: [start: number, color: string, font: number][], state: number }[] | undefined} Results
 * @typedef {(request: Request) => Promise<Results>} Tokenize
 * @typedef {{ marks: string, language: string, state: number }} Fence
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
  /** @type {{ stack: Stack | null, fence?: Fence }[]} */
  const states = [{ stack: null }];
  const numbers = new Map();
  /** @type {(stack: Stack, fence?: Fence) => number} */
  const numberOf = (stack, fence) => {
    const key = describe(stack) + (fence ? JSON.stringify(fence) : '');
    if (!numbers.has(key)) numbers.set(key, states.push({ stack, fence }) - 1);
    return numbers.get(key);
  };
  return { states, numberOf };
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

  /** @type {(loaded: Awaited<typeof loading>, language: string, line: string, state: number) => Promise<NonNullable<Results>[0]>} */
  const tokenizeLine = async (loaded, language, line, state) => {
    if (!languages.has(language)) languages.set(language, loadLanguage(loaded, language));
    const { grammar, states, numberOf } = await languages.get(language);
    const { stack, fence } = states[state];
    const isInFence = fence && !(/^(`+|~+)$/.test(line.trim()) && line.trim().startsWith(fence.marks));
    // Markdown's grammar only knows the languages that were loaded before it, so a fence's lines go to their own.
    if (isInFence && Object.hasOwn(loaded.bundledLanguages, fence.language)) {
      const inner = await tokenizeLine(loaded, fence.language, line, fence.state);
      return { runs: inner.runs, state: numberOf(stack, { ...fence, state: inner.state }) };
    }
    const [, marks, name] = (!fence && MARKDOWN.test(language) && FENCE.exec(line)) || [];
    const next = isInFence ? fence : marks ? { marks, language: name.toLowerCase(), state: 0 } : undefined;
    const { tokens, ruleStack, stoppedEarly } = grammar.tokenizeLine2(line, stack, LINE_LIMIT);
    if (!stoppedEarly && (ruleStack !== stack || next !== fence)) state = numberOf(ruleStack, next);
    /** @type {[number, string, number][]} */
    const runs = [];
    // Each token is its start, and a word with the colour's index at bit 15 and the font's style at bit 11.
    for (let at = 0; at < tokens.length; at += 2)
      runs.push([tokens[at], loaded.colors[(tokens[at + 1] >>> 15) & 0x1ff], (tokens[at + 1] >>> 11) & 0xf]);
    return { runs, state };
  };

  return async ({ language, lines, state }) => {
    const loaded = await loading;
    if (!Object.hasOwn(loaded.bundledLanguages, language)) return undefined;
    /** @type {Results} */
    const results = [];
    for (const line of lines) {
      if (pause) await pause();
      results.push(await tokenizeLine(loaded, language, line, results.at(-1)?.state ?? state));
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
