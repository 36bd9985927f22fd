export { Code, type CodeProps } from './code/code.js';
export { prepareCode } from './code/prepare-code.js';
export { DiffView, type DiffViewProps } from './diff/diff-view.js';
export * from './document-view/index.js';
export * from './editor/index.js';
export * from './files/index.js';
export type { MarkdownBlock, MarkdownItem, MarkdownMark, MarkdownSpan } from './markdown/blocks.js';
export { Markdown, type MarkdownProps } from './markdown/markdown.js';
export type { ImageLoader, MarkdownAlign, MarkdownComponents, MarkdownPart } from './markdown/view-context.js';
