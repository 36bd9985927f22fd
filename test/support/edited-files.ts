import fc from 'fast-check';

/** What an editor shows as one character, and its bytes. */
type Piece = { text: string; bytes: Buffer };

const STRAY = '\ufffd';
const COMMON = ['a', 'b', ' ', '\t', '\x1b', '\n', '\n', '\r\n', '\r\n', '\r', 'é'];
const utf16be = (text: string) => Buffer.from(text, 'utf16le').swap16();
const FORMS = [
  { mark: 'efbbbf', encode: (text: string) => Buffer.from(text), strays: ['e9', 'ff', 'c0'] },
  { mark: 'fffe', encode: (text: string) => Buffer.from(text, 'utf16le'), strays: ['00dc', 'e9dc'], odd: true },
  { mark: 'feff', encode: utf16be, strays: ['d83d', 'dbff'], odd: true },
  { mark: '', encode: (text: string) => Buffer.from(text, 'latin1'), strays: [] },
];

/** A file of any encoding and line ends, with bytes that do not decode; an edit in one place; and the bytes after it. */
export const editedFile = fc.constantFrom(...FORMS).chain(({ mark, encode, strays, odd }) => {
  const piece = (text: string): Piece => ({ text: text.replace(/\r\n?/, '\n'), bytes: encode(text) });
  const stray = (hex: string): Piece => ({ text: STRAY, bytes: Buffer.from(hex, 'hex') });
  const pieces = [...[...COMMON, ...(mark ? ['漢', '😀', STRAY] : [])].map(piece), ...strays.map(stray)];
  const join = (all: Piece[]) => Buffer.concat([Buffer.from(mark, 'hex'), ...all.map(({ bytes }) => bytes)]);
  const hasClash = (all: Piece[]) =>
    all.some(({ bytes }, at) => bytes.equals(encode('\r')) && all[at + 1]?.bytes.equals(encode('\n')));
  const content = fc.array(fc.constantFrom(...pieces), { maxLength: 14, size: 'max' }).filter((all) => !hasClash(all));
  return fc
    .tuple(content, fc.boolean(), fc.nat(15), fc.nat(2), fc.constantFrom('', 'Q', 'a'))
    .map(([start, isCut, place, count, typed]) => {
      const all = odd && isCut ? [...start, stray('0a')] : start;
      const at = place % (all.length + 1);
      const removed = Math.min(count, all.length - at);
      const edited = all.toSpliced(at, removed, ...[...typed].map(piece));
      const followsOddByte = odd && isCut && at === all.length && typed !== '';
      const refusal = hasClash(edited) ? 'ELINEENDS' : followsOddByte ? 'EENCODING' : undefined;
      // `at` and `removed` count characters.
      return { before: join(all), at, removed, typed, after: join(edited), refusal };
    });
});
