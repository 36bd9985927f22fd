import { freemem, totalmem } from 'node:os';
import { type ReactNode, useState } from 'react';
import { Box, useApp, useInterval, useKeymap } from 'tessera-tui';
import { KeyHints, List, Panel, ProgressBar, Sparkline } from 'tessera-tui/components';
import { Stylesheet, ThemeProvider } from 'tessera-tui/theme';

const THEMES = ['catppuccin-mocha', 'nord', 'gruvbox-dark', 'solarized-light', 'default'];
const STYLES = new URL('../styles/app.css', import.meta.url);

const memoryInUse = (): number => 1 - freemem() / totalmem();

function Memory(): ReactNode {
  const [history, setHistory] = useState(() => [memoryInUse()]);
  useInterval(() => setHistory([...history.slice(-199), memoryInUse()]), 500);
  return (
    <Panel title="Memory" className="card" gap={1}>
      <ProgressBar value={history.at(-1)} />
      <Sparkline data={history} min={0} max={1} fit="newest" flexGrow={1} />
    </Panel>
  );
}

export function App(): ReactNode {
  const [theme, setTheme] = useState(THEMES[0]);
  const { exit } = useApp();
  useKeymap({ 'app.quit': { keys: 'q', label: 'quit', run: () => exit() } });

  return (
    <ThemeProvider theme={theme} fill>
      <Stylesheet src={STYLES} watch={process.env.NODE_ENV === 'development'}>
        <Box className="page">
          <Box className="cards">
            <Panel title="Theme" footer={theme} className="card">
              <List items={THEMES} onSelect={setTheme} autoFocus />
            </Panel>
            <Memory />
          </Box>
          <KeyHints paddingX={1} />
        </Box>
      </Stylesheet>
    </ThemeProvider>
  );
}
