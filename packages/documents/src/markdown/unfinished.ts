import { lazyPattern } from '@tessera/support';

/** Lines that say nothing yet, or whose meaning the rest of the line will decide. */
const UNDECIDED = [
  /^(?:[\s>#*+\-=_~`|:]|\d{1,9}(?:[.)]|$))*(?:\[(?:[ xX]\]? ?)?)?$/,
  /^(?:[\s>*+-]|\d{1,9}[.)])*(?:```[^`]*|~~~.*)$/,
  /^[\s>*+-]*\[[^\]^][^\]]*\]:/,
  /^@[a-z]{0,7}$/,
  /^>\s*\[![a-z]*\]?$/i,
];

/** A source that is still growing, without a last line that would show as raw marks. */
export function dropUndecidedLine(text: string): string {
  const start = text.lastIndexOf('\n') + 1;
  const line = text.slice(start);
  return line.length < 2000 && UNDECIDED.some((pattern) => pattern.test(line)) ? text.slice(0, start) : text;
}

const wordPattern = lazyPattern(() => /[\p{L}\p{N}]/u);
/** An escape, a tag, an entity or the header of a table, of which only the start has come. */
const HALF_TYPED = /(?<!\\)\\$|<(?:\/?[a-z][^<>\n]*|!-?|!--(?:(?!-->)[\s\S])*|\/)?$|&#?\w{0,32}$|(?:^|\n)\|.*$/i;
const MARK = /\\.|`+|\*+|_+|~+|!?\[|\]/gs;

/** The offset past the `(address)` or `[label]` that starts at an offset, or -1 if it has not ended. */
function endOfTarget(text: string, start: number): number {
  const [open, close] = text[start] === '(' ? '()' : '[]';
  for (let at = start, depth = 0; at < text.length; at++) {
    if (text[at] === '\\') at++;
    else if (text[at] === open) depth++;
    else if (text[at] === close && --depth === 0) return at + 1;
  }
  return -1;
}

/** Ends the inline text of a block that is still growing, as if its writer had closed all that is open. */
export function closeInline(source: string): string {
  let text = source;
  let open: { mark: string; at: number }[] = [];
  let closing = '';
  const marks = new RegExp(MARK);

  for (let match = marks.exec(text); match; match = marks.exec(text)) {
    const [mark, at, end] = [match[0], match.index, marks.lastIndex];
    const [before, after] = [text[at - 1] ?? ' ', text[end] ?? ' '];
    if (mark[0] === '`') {
      const closer = new RegExp(`(?<!\`)${mark}(?!\`)`, 'g');
      closer.lastIndex = end;
      if (closer.test(text)) marks.lastIndex = closer.lastIndex;
      else {
        const code = text.slice(end).replace(/`+$/, '').trimEnd();
        [text, closing] = [text.slice(0, at), code && mark + code + mark];
      }
    } else if (mark === ']') {
      const index = open.findLastIndex((each) => each.mark.endsWith('['));
      if (index < 0) continue;
      const past = after === '(' || after === '[' ? endOfTarget(text, end) : end < text.length ? end : -1;
      if (past < 0) text = text.slice(0, at);
      else [open, marks.lastIndex] = [open.slice(0, index), past];
    } else if (mark[0] !== '\\' && mark.endsWith('[')) open.push({ mark, at });
    else if (mark[0] !== '\\') {
      const isInWord = wordPattern().test(before) && wordPattern().test(after);
      if (end === text.length) text = text.slice(0, at);
      else if (/\S/.test(before) && open.at(-1)?.mark === mark[0] && !(isInWord && mark[0] === '_')) {
        for (let left = mark.length; left > 0 && open.at(-1)?.mark === mark[0]; left--) open.pop();
      } else if (
        /\S/.test(after) &&
        !(isInWord && mark === '*') &&
        !(wordPattern().test(before) && mark[0] === '_') &&
        mark !== '~'
      )
        open.push(...Array.from(mark, (each, offset) => ({ mark: each, at: at + offset })));
    }
  }

  if (closing === '') text = text.replace(HALF_TYPED, '');
  text += closing;
  for (const { mark, at } of open.toReversed()) {
    const inside = text.slice(at + mark.length).trimEnd();
    if (mark.endsWith('[') || inside === '') text = text.slice(0, at) + inside;
    else text = text.trimEnd() + mark;
  }
  return text;
}
