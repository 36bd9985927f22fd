// All that is known of particular terminals. Nothing else compares a terminal's name.

/**
 * What a terminal does with rows that are too long for a narrower window.
 * - `none`: it cuts them off.
 * - `follows`: it wraps them, and the cursor stays on its character.
 * - `blanks-too`: the same, and a row counts as long as it has been since it was last erased whole (tmux).
 * - `pushes`: it wraps all but the cursor's row, and moves the cursor down for each, above it or not (xterm.js).
 * - `unknown`: it may wrap them or cut them off.
 */
export type Rewrap = 'none' | 'follows' | 'blanks-too' | 'pushes' | 'unknown';

/** The variables that can name a terminal. Those further on are more likely to be inherited from another. */
export const NAMING_VARIABLES = [
  'STY',
  'TMUX',
  'ZELLIJ',
  'TERM',
  'TERM_PROGRAM',
  'TERMINAL_EMULATOR',
  'LC_TERMINAL',
  'XTERM_VERSION',
  'WT_SESSION',
  'VTE_VERSION',
  'KONSOLE_VERSION',
  'ConEmuANSI',
] as const;

export type NamingVariable = (typeof NAMING_VARIABLES)[number];

/** One terminal. What it leaves out is as in most terminals, or follows from `TERM` and `COLORTERM`. */
export interface TerminalProfile {
  /** In any case, it is also how the terminal answers XTVERSION. */
  readonly name: string;
  /** The values by which the environment gives it away. A group captures the version. */
  readonly signs: { readonly [Variable in NamingVariable]?: RegExp };
  readonly isMultiplexer?: true;
  /** `256` is a ceiling, which holds whatever `COLORTERM` says. */
  readonly colors?: 'truecolor' | '256';
  readonly underlineStyles?: true;
  /** It shows italics as inverse video. */
  readonly italics?: false;
  readonly links?: false;
  /** It prints sequences that it does not know, or mistakes them for others, so it is sent only old ones. */
  readonly isBasic?: true;
  /** `defaults` is not asked for its palette. `none` is only asked for colours by an app that says so. */
  readonly colorQuery?: 'defaults' | 'none';
  readonly keyboardProtocols?: false;
  /** It can be asked whether it has modifyOtherKeys. Others may take that question for the code that underlines. */
  readonly reportsModifyOtherKeys?: true;
  /** It sends ESC Tab for Shift+Tab. */
  readonly hasEscapeBacktab?: true;
  readonly rewrap?: Rewrap;
  /** The number of the OSC that shows a notification. */
  readonly notification?: 9 | 99 | 777;
  /** The first version with a progress bar. Some that have none show OSC 9;4 as a notification. */
  readonly progressSince?: string;
  /** `kitty` needs Unicode placeholders, which some that speak that protocol lack. Sixels are always asked about. */
  readonly pictures?: 'kitty' | 'iterm2' | 'none';
  readonly picturesSince?: string;
  /** The pixels across and down at which it cuts sixels off by default. Behind tmux it cannot be asked. */
  readonly sixelSide?: number;
  /** `wrapped` is OSC 52 in pieces, which a multiplexer passes on unread. */
  readonly clipboard?: 'none' | 'wrapped';
  /** The bytes of an OSC or DCS string that it takes. It prints the rest. */
  readonly maxStringBytes?: number;
}

const ANY = /./;
const ALWAYS = '0';
const MODERN = { colors: 'truecolor', underlineStyles: true, rewrap: 'follows' } as const;
const XTERM_JS = { ...MODERN, rewrap: 'pushes' } as const;
// GNU screen inherits COLORTERM, but reads 38;2;r;g;b as five attributes. Its buffer for a string has 768 bytes.
// It may pass a question about colours on, and the answer then comes after its own end of the answers.
const SCREEN = {
  isMultiplexer: true,
  colors: '256',
  colorQuery: 'none',
  pictures: 'none',
  maxStringBytes: 760,
} as const;

export const TMUX: TerminalProfile = {
  name: 'tmux',
  signs: { TMUX: ANY, TERM: /^tmux/, TERM_PROGRAM: /^tmux$/ },
  isMultiplexer: true,
  underlineStyles: true,
  rewrap: 'blanks-too',
  // 3.6 passes questions about the palette on, and is reported to type pieces of the answers into the pane.
  colorQuery: 'defaults',
};

export const GNU_SCREEN: TerminalProfile = {
  name: 'GNU screen',
  signs: { STY: ANY, TERM: /^screen\./ },
  ...SCREEN,
  italics: false,
  links: false,
  clipboard: 'wrapped',
};

export const KITTY: TerminalProfile = {
  name: 'kitty',
  signs: { TERM: /kitty/ },
  ...MODERN,
  notification: 99,
  pictures: 'kitty',
  picturesSince: '0.28',
};

export const KNOWN_TERMINALS: readonly TerminalProfile[] = [
  TMUX,
  GNU_SCREEN,
  // Over ssh and under sudo only TERM is left, which both may set to this.
  { name: 'GNU screen or tmux', signs: { TERM: /^screen/ }, ...SCREEN },
  { name: 'Zellij', signs: { ZELLIJ: ANY }, isMultiplexer: true, underlineStyles: true, pictures: 'none' },
  KITTY,
  {
    name: 'Ghostty',
    signs: { TERM: /ghostty/, TERM_PROGRAM: /^ghostty$/ },
    ...MODERN,
    notification: 777,
    progressSince: '1.2',
    pictures: 'kitty',
  },
  {
    name: 'WezTerm',
    signs: { TERM: /wezterm/, TERM_PROGRAM: /^WezTerm$/ },
    ...MODERN,
    notification: 777,
    progressSince: ALWAYS,
    pictures: 'iterm2',
  },
  {
    name: 'iTerm2',
    signs: { TERM_PROGRAM: /^iTerm\.app$/, LC_TERMINAL: /^iTerm2$/ },
    ...MODERN,
    notification: 9,
    progressSince: '3.6.6',
    pictures: 'iterm2',
  },
  { name: 'foot', signs: { TERM: /^foot/ }, ...MODERN, notification: 777 },
  { name: 'Alacritty', signs: { TERM: /alacritty/ }, ...MODERN },
  { name: 'Contour', signs: { TERM: /contour/ }, ...MODERN },
  { name: 'Rio', signs: { TERM: /\brio\b/, TERM_PROGRAM: /^rio$/ }, ...MODERN },
  {
    name: 'mintty',
    signs: { TERM: /^mintty/, TERM_PROGRAM: /^mintty$/ },
    ...MODERN,
    rewrap: 'unknown',
    pictures: 'iterm2',
  },
  { name: 'VS Code', signs: { TERM_PROGRAM: /^vscode$/ }, ...XTERM_JS },
  { name: 'xterm.js', signs: { TERM_PROGRAM: /^(?:Hyper|Tabby|xterm\.js)$/ }, ...XTERM_JS },
  { name: 'Windows Terminal', signs: { WT_SESSION: ANY }, ...MODERN, progressSince: ALWAYS },
  { name: 'ConEmu', signs: { ConEmuANSI: /^ON$/ }, progressSince: ALWAYS },
  // From 0.52 on. An older one counts as unknown.
  { name: 'VTE', signs: { VTE_VERSION: /^(5[2-9]\d\d|[6-9]\d{3}|\d{5,})$/ }, ...MODERN, progressSince: '7900' },
  { name: 'Konsole', signs: { KONSOLE_VERSION: /(.+)/ }, rewrap: 'follows' },
  {
    name: 'Apple Terminal',
    signs: { TERM_PROGRAM: /^Apple_Terminal$/ },
    isBasic: true,
    colorQuery: 'defaults',
    rewrap: 'follows',
    clipboard: 'none',
  },
  // It is reported to misread the sequence that ends kitty's keyboard protocol.
  { name: 'JetBrains', signs: { TERMINAL_EMULATOR: /^JetBrains/ }, keyboardProtocols: false },
  {
    name: 'xterm',
    signs: { XTERM_VERSION: /\((\d+)\)|^[^(]+$/ },
    rewrap: 'none',
    reportsModifyOtherKeys: true,
    sixelSide: 1000,
  },
  { name: 'st', signs: { TERM: /^st\b/ }, rewrap: 'none' },
  { name: 'PuTTY', signs: { TERM: /^putty\b/ }, rewrap: 'none' },
  {
    name: 'Linux console',
    signs: { TERM: /^linux/ },
    isBasic: true,
    colorQuery: 'none',
    hasEscapeBacktab: true,
    clipboard: 'none',
  },
  { name: 'Basic terminal', signs: { TERM: /^(?:vt\d|ansi|cons)/ }, isBasic: true, colorQuery: 'none' },
];
