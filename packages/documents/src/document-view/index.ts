export { SearchMarks, type SearchMarksProps } from '../search/search-marks.js';
export { DocumentView, type DocumentViewProps } from './document-view.js';
export type { DocumentBlock, DocumentFormatter } from './formatter.js';
export { codeFormatter, plainFormatter } from './line-formatters.js';
export { type MarkdownFormatterOptions, markdownFormatter } from './markdown-formatter.js';
