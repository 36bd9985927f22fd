// Where these differ from CommonMark, it is because CommonMark would change what the text says.
import { lazyPattern } from '@tessera/support';
import type { Lexer, Token, TokenizerExtensionFunction } from 'marked';

const cjkPattern = lazyPattern(
  () => /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\u3000-\u303f\u30fc\uff00-\uffef]/u,
);
/** All of those scripts come after Georgian. */
const MAY_BE_CJK = /[\u1100-\uffff]/;
const PAIR = /^(\*{1,3}|~~)(?![\s*~])((?:`[^`]*`|\\.|\*[^\s*`\\]+\*(?=[^*]*\*\*)|~(?!~)|[^*~`\\])+?)(?<!\s)\1(?![*~])/s;
const SPECIAL_NAME = /^__(?:[a-z_]+__(?=\(|\.\w|\/)|(?:init|main|name|file|all|dict|repr|proto|tests|pycache)__)/;

const literal = (raw: string): Token => ({ type: 'text', raw, text: raw });

/** The marks at the start of a text that are part of what it says: `3~5`, `2*3*4`, a glob, `__init__.py`. */
function literalMarks(source: string, before: string): string | undefined {
  if (source[0] === '~') return /^(?:~(?!~)|~{3,})/.exec(source)?.[0];
  if (source[0] === '_') return SPECIAL_NAME.exec(source)?.[0];
  const [, stars, after] = /^(\*+)(.?)/.exec(source) ?? [];
  const isProduct =
    stars === '*' ? /[a-z\d)]/i.test(before) && /[a-z\d(]/i.test(after) : /\d/.test(before) && /\d/.test(after);
  const isGlob = (before === '/' && /[/.]/.test(after)) || /^\*\*\/\*[.\w]/.test(source);
  return isProduct || isGlob ? stars : undefined;
}

/** Chinese, Japanese and Korean put no space between a word and its punctuation, which CommonMark relies on. */
function cjkPair(lexer: Lexer, source: string, before: string): Token | undefined {
  const [raw, mark, text] = PAIR.exec(source) ?? [];
  const edges = raw ? before + text[0] + text.at(-1) + source.charAt(raw.length) : '';
  if (!raw || !MAY_BE_CJK.test(edges) || !cjkPattern().test(edges)) return undefined;
  const tokens = lexer.inlineTokens(mark === '***' ? `**${text}**` : text);
  return { type: mark === '~~' ? 'del' : mark === '**' ? 'strong' : 'em', raw, text, tokens };
}

/** A backslash in a path of Windows or a pattern such as `\d+\.\d+`, with the character that it would have escaped. */
function pathSeparator(source: string, tokens: readonly Token[]): string | undefined {
  if (/^\\\\[\w.-]+\\\w/.test(source)) return '\\\\';
  const before = tokens.slice(-8).reduce((text, { raw }) => text + raw.slice(-260), '');
  if (!/^\\[^\s\\]/.test(source)) return undefined;
  const word = before.slice(before.search(/(?<!\S)\S*$/));
  // A backslash that escapes nothing shows that the word was not written as Markdown. Those in maths are our own.
  const isRaw = /(?<!\\)\\[a-z]/i.test(word) && !/\$|\\\\\\[([]/.test(word + source.slice(0, 2));
  return isRaw || /\b[A-Z]:\\\w/.test(word) ? source.slice(0, 2) : undefined;
}

/** An index and a call, as in `handlers[name](event)`. What is in the round brackets could not be an address. */
const CALL = /^\[[\w'"+-]+\](?=\([\w ,'"]*\))/;

/** A `[` that starts a footnote's mark, a citation, or something that only looks like a link. */
function readBracket(lexer: Lexer, source: string, before: string): Token | undefined {
  const [note, label] = /^\[(\^[^\s[\]]+)\](?!\()/.exec(source) ?? [];
  if (note) return lexer.tokens.links[label.toLowerCase()] ? { type: 'noteMark', raw: note } : undefined;
  const call = /[a-z\d\]]/i.test(before) ? CALL.exec(source)?.[0] : undefined;
  if (call) return literal(call);
  // Without their brackets, `in 2020[1]` would be another number, and `[1][2]` one citation.
  const [raw, number] = /^\[(\d{1,3})\](?!\(|\[(?!\d{1,3}\])|\[\1\])/.exec(source) ?? [];
  if (!raw || lexer.state.inLink || !(/\S/.test(before) || source[raw.length] === '[')) return undefined;
  const href = lexer.tokens.links[number]?.href;
  return href ? { type: 'link', raw, href, text: raw, tokens: [literal(raw)] } : literal(raw);
}

/** Tried before marked's own inline rules. */
export const readInline: TokenizerExtensionFunction = function (source, tokens) {
  if (source[0] === '[') return readBracket(this.lexer, source, tokens.at(-1)?.raw.at(-1) ?? '');
  if (source[0] === '\\') {
    const raw = pathSeparator(source, tokens);
    return raw ? { type: 'escape', raw, text: raw } : undefined;
  }
  if (!'*_~'.includes(source[0])) return undefined;
  const before = tokens.at(-1)?.raw.at(-1) ?? '';
  const marks = literalMarks(source, before);
  return marks ? literal(marks) : before === source[0] ? undefined : cjkPair(this.lexer, source, before);
};
