export type { MatchRange } from './match-ranges.js';
export { type MatchOptions, matchText, type TextMatch } from './match-text.js';
export { type RankAsyncOptions, rankItems, rankItemsAsync } from './rank-items.js';
export type { RankedItem, RankOptions } from './ranking.js';
