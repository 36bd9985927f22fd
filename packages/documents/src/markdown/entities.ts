import { decodeBytes } from '@tessera/react';
import { ENTITY_NAMES } from './entity-names.js';

let named: Map<string, string> | undefined;

function readNames(): Map<string, string> {
  const table = new Map<string, string>();
  for (const entry of ENTITY_NAMES.trim().split(/\s/)) {
    const [codes, names] = entry.split('=');
    const text = String.fromCodePoint(...codes.split('+').map((code) => Number.parseInt(code, 16)));
    for (const name of names.split(',')) table.set(name, text);
  }
  return table;
}

/** Replaces `&copy;`, `&#169;` and `&#xa9;`. What names no character stays as it is. */
export function decodeEntities(text: string): string {
  return text.replace(/&(?:#(\d{1,7}|x[\da-f]{1,6})|([a-z\d]{2,32}));/gi, (whole, digits?: string, name = '') => {
    if (digits === undefined) {
      named ??= readNames();
      return named.get(name) ?? whole;
    }
    const code = Number(`0${digits}`);
    // As in a browser, the numbers of these controls stand for the characters that Windows-1252 has there.
    if (code >= 0x80 && code < 0xa0) return decodeBytes(Uint8Array.of(code), { encoding: 'windows-1252' }).text;
    return code === 0 || code > 0x10ffff || (code >= 0xd800 && code < 0xe000) ? '\ufffd' : String.fromCodePoint(code);
  });
}
