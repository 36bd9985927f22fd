export { Editor, type EditorProps } from './editor.js';
export { createEditorBuffer, type EditorBuffer, type Participant } from './editor-buffer.js';
