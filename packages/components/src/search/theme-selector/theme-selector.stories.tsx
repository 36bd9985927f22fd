import { type ReactNode, useState } from 'react';
import { ThemeSelector } from 'tessera-tui/components';
import type { Meta, StoryObj } from 'tessera-tui/testing';
import { type Theme, ThemeProvider } from 'tessera-tui/theme';

const THEMES = ['default', 'catppuccin-mocha', 'catppuccin-latte', 'dracula', 'nord', 'tokyo-night', 'solarized-light'];

export default {
  title: 'Search/ThemeSelector',
  component: ThemeSelector,
  parameters: { columns: 68, rows: 12 },
} satisfies Meta<typeof ThemeSelector>;

function Settings(): ReactNode {
  const [theme, setTheme] = useState<Theme | string>('catppuccin-mocha');
  const [preview, setPreview] = useState<Theme>();
  return (
    <ThemeProvider theme={preview ?? theme} fill>
      <ThemeSelector themes={THEMES} onPreview={setPreview} onActivate={setTheme} autoFocus height={12} paddingX={1} />
    </ThemeProvider>
  );
}

export const LivePreview: StoryObj = { render: () => <Settings /> };

export const SampleOnly: StoryObj<typeof ThemeSelector> = { args: { themes: THEMES, value: 'nord', autoFocus: true } };
