import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { type ReactNode, useState } from 'react';
import { Text } from 'tessera-tui';
import { Modal, ThemeSelector, type ThemeSelectorProps } from 'tessera-tui/components';
import { renderTest } from 'tessera-tui/testing';
import { type Theme, ThemeProvider, useTheme } from 'tessera-tui/theme';

const Current = (): ReactNode => <Text>wearing {useTheme().id}</Text>;

function App({ inModal, ...props }: ThemeSelectorProps & { inModal?: boolean }): ReactNode {
  const [theme, setTheme] = useState<Theme | string>('nord');
  const [preview, setPreview] = useState<Theme>();
  const [isOpen, setOpen] = useState(true);
  const selector = <ThemeSelector autoFocus onPreview={setPreview} onActivate={setTheme} {...props} />;
  return (
    <ThemeProvider theme={preview ?? theme}>
      <Current />
      {inModal ? (
        <Modal open={isOpen} onClose={() => setOpen(false)}>
          {selector}
        </Modal>
      ) : (
        selector
      )}
    </ThemeProvider>
  );
}
const THEMES = ['default', 'nord', 'dracula', 'catppuccin-latte'];

test('moving tries a theme on, and Escape takes it off', async () => {
  const app = await renderTest(<App themes={THEMES} sample={false} />, { columns: 28 });
  const start = [
    'wearing nord',
    '/ Search themes…         4/4',
    '────────────────────────────',
    '  Default',
    '› Nord ✓               dark',
    '  Dracula              dark',
    '  Catppuccin Latte    light',
  ];
  expect(app.text().split('\n')).toEqual(start);
  await app.press('down');
  expect(app.lines()[0]).toBe('wearing dracula');
  await app.press('escape');
  expect(app.text().split('\n')).toEqual(start);
});

test('a search previews its best match, and Enter keeps it', async () => {
  const app = await renderTest(<App themes={THEMES} />);
  await app.type('light');
  expect(app.lines()[0]).toBe('wearing catppuccin-latte');
  await app.press('enter', 'up', 'escape');
  expect(app.lines()[0]).toBe('wearing catppuccin-latte');
  expect(app.text()).toContain('› Catppuccin Latte ✓');
});

test('a theme that is not listed stays on until the user moves', async () => {
  const app = await renderTest(<App themes={['dracula', 'default']} />);
  expect(app.lines()[0]).toBe('wearing nord');
});

test.each(['Escape', 'a click outside'])('%s closes a modal around it and restores the theme', async (way) => {
  const app = await renderTest(<App themes={THEMES} inModal />, { alternateScreen: true });
  await app.click('Dracula');
  expect(app.lines()[0]).toBe('wearing dracula');
  await (way === 'Escape' ? app.press('escape') : app.click(0, 23));
  expect(app.text()).toBe('wearing nord');
});

test("the user's files are listed, and a broken one says why", async () => {
  const home = mkdtempSync(join(tmpdir(), 'themes-'));
  const before = process.env.XDG_CONFIG_HOME;
  process.env.XDG_CONFIG_HOME = home;
  try {
    mkdirSync(join(home, 'notes/themes'), { recursive: true });
    writeFileSync(join(home, 'notes/themes/zinc.toml'), '[meta]\nname = "Zinc"\n');
    writeFileSync(join(home, 'notes/themes/wrecked.toml'), '[meta');
    const app = await renderTest(<App app="notes" />, { alternateScreen: true });
    await app.waitFor('Nord ✓');
    await app.type('wrecked\n');
    expect(app.text()).toMatch(/wearing nord\n\/ wrecked.*\n.*\n› wrecked +broken/);
    expect(app.lines()[1]).toContain('✗');
    await app.press('escape');
    await app.type('zinc\n');
    expect(app.lines()[0]).toBe('wearing zinc');
  } finally {
    if (before === undefined) delete process.env.XDG_CONFIG_HOME;
    else process.env.XDG_CONFIG_HOME = before;
    rmSync(home, { recursive: true });
  }
});

test('onChange gets the id of a theme other than the chosen one', async () => {
  const ids: string[] = [];
  const app = await renderTest(
    <ThemeSelector themes={THEMES} defaultValue="dracula" onChange={(id) => ids.push(id)} autoFocus />,
  );
  await app.press('enter', 'down', 'enter');
  expect(ids).toEqual(['catppuccin-latte']);
});
