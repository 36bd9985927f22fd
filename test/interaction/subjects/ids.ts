// Each widget that the model test runs shows the item with the id 7 as `#7`, and is given new objects every time.
export const name = (id) => `#${id}`;
export const idsIn = (text) => [...text.matchAll(/#(\d+)/g)].map((match) => Number(match[1]));
export const idOf = (text) => (text === undefined ? undefined : idsIn(text)[0]);
