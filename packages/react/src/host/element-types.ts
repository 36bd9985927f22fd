// The names of the host elements. `Box` and `Text` are these very strings, so they cost no component.
export const BOX = 'Box';
export const TEXT = 'Text';
export const GROUP = 'tessera-group';
export const PORTAL = 'tessera-portal';
export const STATIC = 'tessera-static';
// A box and a text that follow the rules of the tree's root, if it has any.
export const ADAPTED_BOX = 'tessera-adapted-box';
export const ADAPTED_TEXT = 'tessera-adapted-text';
