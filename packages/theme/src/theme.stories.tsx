import { Box, Text } from 'tessera-tui';
import type { Meta, StoryObj } from 'tessera-tui/testing';
import { Gradient, ThemeProvider, useTheme } from 'tessera-tui/theme';

export default { title: 'Theme/Themes', parameters: { columns: 78, rows: 8 } } satisfies Meta;

const GRADIENTS = ['primary', 'warm', 'success_gradient', 'error_gradient', 'aurora', 'rainbow'];

function Sample(): React.ReactNode {
  const theme = useTheme();
  return (
    <Box
      flexDirection="column"
      borderStyle="round"
      borderColor="border.focused"
      borderTitle={theme.name}
      paddingX={1}
      flexGrow={1}
    >
      <Text wrap="truncate">
        Primary <Text color="text.muted">muted</Text> <Text color="text.dim">dim</Text>
      </Text>
      <Text wrap="truncate" {...theme.style('active_selected')}>
        › selected
      </Text>
      <Text wrap="truncate">
        {(['success', 'warning', 'error'] as const).map((token) => (
          <Text key={token} color={token}>
            {token}{' '}
          </Text>
        ))}
      </Text>
      <Text wrap="truncate">
        <Text color="code.keyword">const</Text> n = <Text color="code.function">f</Text>(
        <Text color="code.string">'a'</Text>, <Text color="code.number">2</Text>)
      </Text>
      <Gradient colors="aurora">{'█'.repeat(20)}</Gradient>
    </Box>
  );
}

export const SideBySide: StoryObj = {
  render: () => (
    <Box>
      {['catppuccin-mocha', 'gruvbox-dark', 'rose-pine-dawn'].map((id) => (
        <Box key={id} width={26}>
          <ThemeProvider theme={id} fill>
            <Sample />
          </ThemeProvider>
        </Box>
      ))}
    </Box>
  ),
  parameters: { rows: 7 },
};

export const Tokens: StoryObj = {
  parameters: { rows: 9 },
  render: function Tokens() {
    return (
      <Box flexWrap="wrap">
        {Object.keys(useTheme().tokens).map((token) => (
          <Text key={token} width={26}>
            {token.startsWith('bg.') ? <Text backgroundColor={token}>Aa</Text> : <Text color={token}>██</Text>} {token}
          </Text>
        ))}
      </Box>
    );
  },
};

export const Gradients: StoryObj<{ animate: boolean; seed: number }> = {
  args: { animate: false, seed: 0 },
  parameters: { columns: 58, rows: 6 },
  render: (args) =>
    GRADIENTS.map((name) => (
      <Gradient key={name} colors={name} {...args}>
        {name.padEnd(18) + '█'.repeat(40)}
      </Gradient>
    )),
};
