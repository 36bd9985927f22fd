import { Badge, KeyHints, StatusBar } from 'tessera-tui/components';
import { renderTest } from 'tessera-tui/testing';

test.each([
  [25, ' NORMAL   app.tsx   12:4'],
  [19, ' NORMAL app.… 12:4'],
  [14, ' NORMAL  12:4'],
  [6, ' NOR…'],
])('in %d columns it is "%s"', async (columns, row) => {
  const app = await renderTest(<StatusBar left="NORMAL" center="app.tsx" right="12:4" />, { columns });
  expect(app.text()).toBe(row);
});

test('a section holds widgets and text, and hints in it are dropped whole', async () => {
  const hints = [
    { keys: '/', label: 'search' },
    { keys: 'q', label: 'quit' },
  ];
  const bar = (
    <StatusBar left={[<Badge key="mode">N</Badge>, 'main']} right={<KeyHints hints={hints} align="right" />} />
  );
  const app = await renderTest(bar, { columns: 30, alternateScreen: true });
  expect(app.text()).toBe('  N  main    / search  q quit');
  await app.resize(24, 3);
  expect(app.text()).toBe('  N  main      / search');
});
