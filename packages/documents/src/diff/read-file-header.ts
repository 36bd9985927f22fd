/** What the lines before a file's hunks say, and the index of the line after them. */
export interface FileHeader {
  readonly title: string;
  readonly note: string;
  readonly end: number;
}

const NO_FILE = '/dev/null';
const GIT_START = /^diff --(git|cc|combined) (.+)$/s;
const GIT_FIELD =
  /^(?:((?:rename|copy) (?:from|to)) (.+)|((?:old |new |new file |deleted file )?mode) ([\d,.]+)|(?:dis)?similarity index \d+%|index [\da-f,]+\.\.[\da-f]+(?: \d+)?)$/s;
const BINARY_DATA = /^((literal|delta) \d+|[A-Za-z]([!-~]{5})+)$/;
/** `a/` and `b/`, and the letters of `diff.mnemonicPrefix`. */
const GIT_PREFIX = /^[abciow12]\//;
/** `diff -N` dates a missing file at the start of 1970, in the local time. */
const EPOCH = /\t(1970-01-01|1969-12-31) \d\d:\d\d:00(\.0+)? /;
const ESCAPES: Record<string, string | undefined> = { a: '\x07', b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v' };
const KINDS: Record<string, string | undefined> = {
  100755: 'executable',
  120000: 'symbolic link',
  160000: 'submodule',
};

/** Reads a name in C's quotes. One whose bytes are not UTF-8 stays as it is written. */
function unquote(name: string): string {
  if (!/^"([^"\\]|\\.)*"$/s.test(name)) return name;
  const bytes = Buffer.from(name.slice(1, -1))
    .toString('latin1')
    .replace(/\\([0-3][0-7]{2}|.)/gs, (_, code: string) =>
      code.length === 3 ? String.fromCharCode(Number.parseInt(code, 8)) : (ESCAPES[code] ?? code),
    );
  const text = Buffer.from(bytes, 'latin1').toString();
  return text.includes('\ufffd') ? name : text;
}

/** The name in a `---` or `+++` line, without the date that may follow it. */
const labelOf = (line: string): string => line.slice(4).replace(/\t.*/s, '');

const withoutFolder = (name: string): string => name.slice(name.indexOf('/') + 1);

/** The one or two names in `diff --git A B`. Spaces in them are not quoted, so each is tried as the one between. */
function gitNames(both: string): string[] {
  const pairs = [...both.slice(0, 5000).matchAll(/ /g)].map(({ index }) =>
    [both.slice(0, index), both.slice(index + 1)].map(unquote),
  );
  return (
    pairs.find(([from, to]) => from === to) ??
    pairs.find(([from, to]) => withoutFolder(from) === withoutFolder(to))?.map(withoutFolder) ??
    pairs.find((pair) => pair.every((name) => GIT_PREFIX.test(name)))?.map(withoutFolder) ??
    (pairs.length === 1 ? pairs[0] : [both])
  );
}

function describe(names: readonly string[], notes: readonly (string | false | undefined)[], end: number): FileHeader {
  // A line break in a name would pass for the end of the title.
  const title = [...new Set(names)].join(' → ').replaceAll('\n', '␊');
  return { title, note: notes.filter(Boolean).join(', '), end };
}

function readGitHeader(lineAt: (index: number) => string, start: number): FileHeader | undefined {
  const [, format, rest] = GIT_START.exec(lineAt(start)) ?? [];
  if (!format) return undefined;
  const fields = new Map<string, string>();
  let end = start + 1;
  // `--remerge-diff` says here what the merge had stopped at.
  const conflicts: string[] = [];
  while (lineAt(end).startsWith('remerge ')) conflicts.push(lineAt(end++));
  for (let field = GIT_FIELD.exec(lineAt(end)); field; field = GIT_FIELD.exec(lineAt(++end)))
    fields.set(field[1] ?? field[3], field[2] ?? field[4]);

  const isBinary = /^(Binary files (.+ )?differ|GIT binary patch)$/s.test(lineAt(end));
  let labels: string[] = [];
  if (!isBinary) {
    let last = end;
    while (lineAt(last).startsWith('--- ')) last++;
    if (last > end && lineAt(last).startsWith('+++ ')) labels = [lineAt(end), lineAt(last)].map(labelOf);
    // Other names than the first line's are those of another file.
    if (format === 'git' && !labels.every((label) => label === NO_FILE || rest.includes(label))) labels = [];
    if (labels.length > 0) end = last + 1;
  } else if (lineAt(end++) === 'GIT binary patch') {
    while (/^(literal|delta) \d+$/.test(lineAt(end))) {
      while (BINARY_DATA.test(lineAt(end))) end++;
      if (lineAt(end) === '') end++;
    }
  }

  const [from, to] = ['from', 'to'].map((side) => fields.get(`rename ${side}`) ?? fields.get(`copy ${side}`));
  const names = from && to ? [from, to].map(unquote) : format === 'git' ? gitNames(rest) : [unquote(rest)];
  const modes = fields.get('mode')?.split('..') ?? ['old mode', 'new mode'].flatMap((name) => fields.get(name) ?? []);
  const notes = [
    (fields.has('new file mode') || (format === 'git' && labels[0] === NO_FILE)) && 'new',
    (fields.has('deleted file mode') || labels[1] === NO_FILE) && 'deleted',
    fields.has('copy from') && 'copied',
    KINDS[fields.get('new file mode') ?? ''],
    isBinary && 'binary',
    modes.length > 0 && `mode ${modes.join(' → ')}`,
    ...conflicts,
  ];
  return describe(names, notes, end);
}

function readPlainHeader(lineAt: (index: number) => string, start: number): FileHeader | undefined {
  // `diff -r` repeats its command before each file.
  const first = /^diff -/.test(lineAt(start)) ? start + 1 : start;
  const pair = [lineAt(first), lineAt(first + 1)];
  if (!pair[0].startsWith('--- ') || !pair[1].startsWith('+++ ') || !lineAt(first + 2).startsWith('@@'))
    return undefined;
  const [from, to] = pair.map((line) => (labelOf(line) === NO_FILE ? undefined : unquote(labelOf(line))));
  const hasPrefixes = (from ?? 'a/').startsWith('a/') && (to ?? 'b/').startsWith('b/');
  const names = [from, to].flatMap((name) => name?.slice(hasPrefixes ? 2 : 0) ?? []);
  const isNew = from === undefined || (EPOCH.test(pair[0]) && lineAt(first + 2).startsWith('@@ -0,0 '));
  const isDeleted = to === undefined || (EPOCH.test(pair[1]) && lineAt(first + 2).includes(' +0,0 @@'));
  return describe(names, [isNew && 'new', isDeleted && 'deleted'], first + 2);
}

/** The header of a file that starts at a line, as git or `diff -u` writes it. */
export function readFileHeader(source: readonly string[], start: number): FileHeader | undefined {
  if (!/^(diff |--- )/.test(source[start] ?? '')) return undefined;
  const lineAt = (index: number): string => source[index]?.replace(/\r$/, '') ?? '';
  const header = readGitHeader(lineAt, start) ?? readPlainHeader(lineAt, start);
  return header?.title ? header : undefined;
}
