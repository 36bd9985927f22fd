import { Text } from 'tessera-tui';
import { renderTest } from 'tessera-tui/testing';

test('a screenshot holds only characters that XML allows', async () => {
  const svg = (await renderTest(<Text>{'a\uffffb\ufffe<\ud800&'}</Text>)).screenshot();
  expect(svg).toMatch(/^[\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]*$/u);
  expect(svg).toContain('\ufffd');
});

test('a cell is twice as high as wide, so two half blocks are two squares', async () => {
  const svg = (await renderTest(<Text>▀</Text>)).screenshot();
  const [, width, height] = /d="M0 0h(\d+)v(\d+)/.exec(svg);
  expect(height).toBe(width);
});
