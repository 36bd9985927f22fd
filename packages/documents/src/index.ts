export { Code, type CodeProps } from './code/code.js';
