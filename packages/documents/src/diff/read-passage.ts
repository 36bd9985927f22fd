import type { PassageLine } from './sections.js';

const LOG_START = /^commit [\da-f]{7,64}\b/;
const MAIL_START = /^From ([\da-f]{40,64}) Mon Sep 17 00:00:00 2001$/;
const FIELD = /^[A-Z][\w-]*:( |$)/;
const ENCODED_WORD = /=\?([\w-]+)\?([bq])\?([^?\s]*)\?=(?:\s+(?==\?))?/gi;

export const startsCommit = (line: string): boolean => LOG_START.test(line) || MAIL_START.test(line);

/** A mail's header holds only ASCII, so `format-patch` writes other names and subjects as in RFC 2047. */
function decodeWords(field: string): string {
  return field.replace(ENCODED_WORD, (word, charset: string, method: string, data: string) => {
    const unquoted = (): string =>
      data.replaceAll('_', ' ').replace(/=([\da-f]{2})/gi, (_, hex) => String.fromCharCode(Number.parseInt(hex, 16)));
    try {
      const bytes = /b/i.test(method) ? Buffer.from(data, 'base64') : Buffer.from(unquoted(), 'latin1');
      return new TextDecoder(charset, { fatal: true }).decode(bytes);
    } catch {
      return word;
    }
  });
}

/** Tells the headings, fields and messages of commits, from `git log` or `format-patch`, from other lines. */
export function readPassage(source: readonly PassageLine[]): PassageLine[] {
  const lines: PassageLine[] = [];
  let place: 'outside' | 'fields' | 'message' = 'outside';
  let isMail = false;
  let hasSubject = false;
  for (let index = 0; index < source.length; index++) {
    let { text } = source[index];
    if (startsCommit(text)) {
      [place, isMail, hasSubject] = ['fields', MAIL_START.test(text), false];
      // The date in the first line of a mail is always the same, and only marks the format.
      lines.push({ kind: 'commit', text: text.replace(MAIL_START, 'From $1') });
    } else if (place === 'fields' && FIELD.test(text)) {
      while (isMail && /^[ \t]/.test(source[index + 1]?.text ?? '')) text += source[++index].text;
      const kind = isMail && text.startsWith('Subject:') ? 'subject' : 'field';
      lines.push({ kind, text: isMail ? decodeWords(text) : text });
    } else if (place === 'outside' || (isMail ? text === '---' : !/^( {4}|$)/.test(text))) {
      if (isMail) place = 'outside';
      lines.push(source[index]);
    } else {
      place = 'message';
      const isSubject: boolean = !isMail && !hasSubject && text !== '';
      hasSubject ||= isSubject;
      lines.push({ kind: isSubject ? 'subject' : 'message', text });
    }
  }
  return lines;
}
