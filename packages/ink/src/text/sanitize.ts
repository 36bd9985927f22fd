import { lazyPattern } from '@tessera/support';

const CONTROL = /[\0-\x08\x0b-\x1f\x7f-\x9f]/;
const STRING_END = '(?:\\x1b\\\\|\\x9c)';

/** The groups are the parameters of an SGR sequence, and the text and terminator of an OSC sequence. */
const SEQUENCE = new RegExp(
  [
    '(?:\\x1b\\[|\\x9b)(?:([\\d:;]*)m|[0-?]*[ -/]*[@-~]|[^]*)',
    `(?:\\x1b\\]|\\x9d)(?:([^\\x07\\x9c]*?)(\\x07|${STRING_END})|[^]*)`,
    `(?:\\x1b[PX^_]|[\\x90\\x98\\x9e\\x9f])(?:[^]*?(?<!\\x1b)${STRING_END}|[^]*)`,
    '\\x1b(?:[ -/]*[0-~]|[ -/][^]*)',
    CONTROL.source,
  ].join('|'),
  'g',
);

/** Codes that stand before a combining mark. They would part it from its letter. */
const stylesBeforeMarks = lazyPattern(() => /((?:\x1b\[[\d;]*m)+)(\p{M}+)/gu);

/** An SGR parameter without colons, or nothing if it has no such form. */
function withoutColons(parameter: string): string[] {
  if (!parameter.includes(':')) return [parameter];
  if (parameter.startsWith('4:')) return [/^4:0?(:|$)/.test(parameter) ? '24' : '4'];
  const color = /^([34]8):(?:(5):(\d*)|(2):(?:0?:)?(\d*):(\d*):(\d*))$/.exec(parameter);
  const parts = color?.slice(1).filter((part) => part !== undefined);
  return parts ? [parts.join(';')] : [];
}

function keepStyle(_sequence: string, parameters?: string, command?: string, terminator?: string): string {
  if (command !== undefined) return `\x1b]${command}${terminator === '\x07' ? terminator : '\x1b\\'}`;
  const kept = parameters?.split(';').flatMap(withoutColons);
  return kept?.length ? `\x1b[${kept.join(';')}m` : '';
}

/** Keeps text, tabs, line feeds, colour codes and links. A sequence that never ends takes the rest of the text. */
export function sanitize(text: string): string {
  if (!CONTROL.test(text)) return text;
  const clean = text.replace(SEQUENCE, keepStyle);
  return /m[\u0300-\uffff]/.test(clean) ? clean.replace(stylesBeforeMarks(), '$2$1') : clean;
}
