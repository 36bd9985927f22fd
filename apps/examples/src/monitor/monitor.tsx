import { type ReactNode, useState } from 'react';
import { useCommand } from 'tessera-tui';
import { CommandPalette, Modal, ThemeSelector } from 'tessera-tui/components';
import { Stylesheet, type Theme, ThemeProvider } from 'tessera-tui/theme';
import { Dashboard, type DashboardProps } from './dashboard.js';
import { CSS } from './styles.js';

export interface MonitorProps extends DashboardProps {
  /** The theme at first. @default that of the provider around it */
  readonly theme?: Theme;
}

/** A system monitor. It takes a sample at each `interval` of the app's clock, and at each press of `r`. */
export function Monitor({ theme: initial, ...props }: MonitorProps): ReactNode {
  const [theme, setTheme] = useState(initial);
  const [preview, setPreview] = useState<Theme>();
  const [isChoosing, setChoosing] = useState(false);
  useCommand({ id: 'monitor.theme', label: 'Theme', category: 'View', key: 't', run: () => setChoosing(true) });
  const choose = (chosen: Theme): void => {
    setTheme(chosen);
    setChoosing(false);
  };
  return (
    <ThemeProvider theme={preview ?? theme} fill>
      <Stylesheet css={CSS}>
        <Dashboard {...props} />
        <CommandPalette />
        <Modal title="Theme" open={isChoosing} onClose={() => setChoosing(false)}>
          <ThemeSelector autoFocus height={12} onPreview={setPreview} onActivate={choose} />
        </Modal>
      </Stylesheet>
    </ThemeProvider>
  );
}
