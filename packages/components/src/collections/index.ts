export type { Arrows } from './arrows.js';
export { type Collection, type CollectionProps, toCollection } from './collection.js';
