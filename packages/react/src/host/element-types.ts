// The names of the host elements. `Box` and `Text` are these very strings, so they cost no component.
export const BOX = 'Box';
export const TEXT = 'Text';
export const GROUP = 'tessera-group';
export const PORTAL = 'tessera-portal';
export const STATIC = 'tessera-static';
