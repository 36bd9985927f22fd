export type { Arrows } from './arrows.js';
export { type Collection, type CollectionProps, toCollection } from './collection.js';
export type { ItemKeys } from './item-keys.js';
