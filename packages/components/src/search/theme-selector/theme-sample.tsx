import { Box, Text } from '@tessera/react';
import { ThemeProvider } from '@tessera/theme';
import type { ReactNode } from 'react';
import { STATUS_MARKS } from '../../feedback/status.js';
import type { ThemeChoice } from './use-theme-choices.js';

const SWATCHES = ['accent.primary', 'accent.secondary', 'accent.tertiary', 'success', 'warning', 'error', 'info'];
const STATUSES = [
  ['success', 'passed'],
  ['warning', 'slow'],
  ['error', 'failed'],
] as const;

/** A theme's name and colours on its own background, or why it cannot be loaded. */
export function ThemeSample({ choice: { theme, error, author, description } }: { choice: ThemeChoice }): ReactNode {
  if (!theme) return <Text color="error">{`${STATUS_MARKS.error} ${error}`}</Text>;
  return (
    <ThemeProvider theme={theme} fill>
      <Box flexDirection="column" paddingX={2} paddingY={1} gap={1} flexShrink={0}>
        <Box flexDirection="column">
          <Text bold color="accent.primary" wrap="truncate">
            {theme.name}
          </Text>
          <Text color="text.muted" wrap="truncate">
            {description ?? (author ? `by ${author}` : theme.id)}
          </Text>
        </Box>
        <Text wrap="truncate" aria-hidden>
          {SWATCHES.map((token) => (
            <Text key={token} color={token}>
              {'██ '}
            </Text>
          ))}
        </Text>
        <Text wrap="truncate" aria-hidden>
          <Text color="code.keyword">await</Text> <Text color="code.function">greet</Text>(
          <Text color="code.string">'world'</Text>, <Text color="code.number">42</Text>)
        </Text>
        <Text wrap="truncate" aria-hidden>
          {STATUSES.map(([status, word], index) => (
            <Text key={status} color={status}>
              {`${index > 0 ? ' ' : ''}${STATUS_MARKS[status]} ${word}`}
            </Text>
          ))}
        </Text>
      </Box>
    </ThemeProvider>
  );
}
