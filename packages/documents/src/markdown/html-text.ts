import { decodeEntities } from './entities.js';

const ELEMENTS =
  'a|abbr|article|aside|b|big|blockquote|body|br|caption|center|cite|code|dd|del|details|div|dl|dt|em|figcaption|' +
  'figure|font|footer|h[1-6]|header|hr|html|i|img|ins|kbd|li|main|mark|nav|ol|p|picture|pre|q|s|samp|section|small|' +
  'source|span|strike|strong|sub|summary|sup|table|tbody|td|tfoot|th|thead|tr|tt|u|ul|var|video';
const MARKUP = new RegExp(`<!--(?:-?>|[\\s\\S]*?(?:-->|$))|</?(${ELEMENTS})(?:\\s[^<>]*)?/?>`, 'g');

/** What is to be read in some HTML. A tag that is no common element stays, as it is likely text: `Array<string>`. */
export function htmlText(html: string): string {
  const text = html.replace(MARKUP, (tag, name?: string) => {
    if (name === 'img') return /\salt=(["'])(.*?)\1/.exec(tag)?.[2] ?? '';
    if (name === 'br') return '\n';
    return tag === '</td>' || tag === '</th>' ? ' ' : '';
  });
  return decodeEntities(text);
}
