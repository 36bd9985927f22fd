import { MAX_HIGHLIGHTED, splitLines } from './code.js';
import { highlightLines } from './highlight-lines.js';

/**
 * Highlights code ahead of time, so that it has its colours in the first frame that shows it. That matters where
 * there is no second one: in `Static` and `renderToString`. It never rejects.
 */
export async function prepareCode(code: string, language: string): Promise<void> {
  await highlightLines(language, splitLines(code).slice(0, MAX_HIGHLIGHTED));
}
