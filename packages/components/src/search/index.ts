export { CommandPalette, type CommandPaletteProps } from './command-palette.js';
export { KeyHelp, type KeyHelpProps } from './key-help.js';
export type { MatchRange } from './matching/match-ranges.js';
export { type MatchOptions, matchText, type TextMatch } from './matching/match-text.js';
export { type RankAsyncOptions, rankItems, rankItemsAsync } from './matching/rank-items.js';
export type { RankedItem, RankOptions } from './matching/ranking.js';
export type { SearchItem } from './search-item.js';
export { type SearchItemState, SearchPalette, type SearchPaletteProps } from './search-palette/search-palette.js';
export { ThemeSelector, type ThemeSelectorProps } from './theme-selector/theme-selector.js';
