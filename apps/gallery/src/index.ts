export { GALLERY_HELP, runGallery } from './run-gallery.js';
export type { StoryFile, StorySource } from './stories.js';
