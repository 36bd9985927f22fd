export { CommandPalette, type CommandPaletteProps } from './command-palette.js';
export type { MatchRange } from './match-ranges.js';
export { type MatchOptions, matchText, type TextMatch } from './match-text.js';
export { type RankAsyncOptions, rankItems, rankItemsAsync } from './rank-items.js';
export type { RankedItem, RankOptions } from './ranking.js';
export type { SearchItem } from './search-item.js';
export { type SearchItemState, SearchPalette, type SearchPaletteProps } from './search-palette.js';
export { ThemeSelector, type ThemeSelectorProps } from './theme-selector.js';
