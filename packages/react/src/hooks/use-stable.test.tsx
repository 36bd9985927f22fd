import { useStable } from 'tessera-tui';
import { renderTest } from 'tessera-tui/testing';

const data = new Uint8Array(4);
const cycle = () => {
  const value = {};
  return Object.assign(value, { value });
};

test.each([
  ['equal contents', { a: [1, { b: 2 }] }, { a: [1, { b: 2 }] }, true],
  ['another value deep inside', { a: [1, { b: 2 }] }, { a: [1, { b: 3 }] }, false],
  ['another key in place of an undefined one', { color: undefined }, { bold: true }, false],
  ['an array for an object', {}, [], false],
  ['the same typed array in a new object', { data }, { data }, false],
  ['a cycle', cycle(), cycle(), false],
])('%s', async (_, first, second, isKept) => {
  let stable: unknown;
  function Probe({ value }) {
    stable = useStable(value);
    return null;
  }
  const app = await renderTest(<Probe value={first} />);
  await app.rerender(<Probe value={second} />);
  expect(stable).toBe(isKept ? first : second);
});
