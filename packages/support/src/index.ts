// Code that several packages need and that is not API. Each entry point bundles its own copy of what it uses, so nothing
// here may keep state in a module.
export { clamp, clampUnit } from './clamp.js';
