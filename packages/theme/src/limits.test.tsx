import { renderToString, Text } from 'tessera-tui';
import { Stylesheet } from 'tessera-tui/theme';

const chain = (length: number): string =>
  Array.from({ length }, (_, index) => `--v${index}: ${index + 1 < length ? `var(--v${index + 1})` : 1};`).join('');

test.each<[string, number, (size: number) => string]>([
  ['the limit is 1000000', 1_000_000, (size) => ' '.repeat(size)],
  ['more than 32 steps', 32, (size) => `${'Box '.repeat(size)}{ color: red }`],
  ['nested more than 16 deep', 16, (size) => '@media (min-width: 1) {'.repeat(size) + '}'.repeat(size)],
  ['more than 100 deep', 100, (size) => `:root { ${chain(size)} }`],
  ['fallbacks are nested', 100, (size) => `:root { --a: ${'var(--b,'.repeat(size)}f(1)${')'.repeat(size)} }`],
  ['grows past 10000', 10_000, (size) => `:root { --a: ${'x'.repeat(size - 'var(--a)'.length)}; --b: var(--a) }`],
])('a stylesheet is refused only past a limit: %s', (message, limit, css) => {
  const show = (size: number): string =>
    renderToString(
      <Stylesheet css={css(size)}>
        <Text>x</Text>
      </Stylesheet>,
    );
  expect(show(limit)).toBe('x');
  expect(() => show(limit + 1)).toThrow(message);
});
