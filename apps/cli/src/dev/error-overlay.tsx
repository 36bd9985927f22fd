import { readFileSync } from 'node:fs';
import { relative } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import type { ReactNode } from 'react';
import { Portal, Text } from 'tessera-tui';
import { Panel } from 'tessera-tui/components';
import { isProjectFile, withoutVersion } from '../loader/module-url.js';

/** The place and the line of the innermost frame that is in the user's own code. */
function excerptOf(stack = ''): string | undefined {
  for (const [, place, line, column] of stack.matchAll(
    /^\s+at (?:.*? \()?((?:file:|\/|[A-Z]:\\).*?):(\d+):(\d+)\)?$/gm,
  )) {
    const url = place.startsWith('file:') ? withoutVersion(place) : pathToFileURL(place).href;
    if (!isProjectFile(url)) continue;
    try {
      const text = readFileSync(new URL(url), 'utf8').split(/\r?\n/)[Number(line) - 1];
      const gutter = `${line} │ `;
      return `${relative('.', fileURLToPath(url))}:${line}:${column}\n\n${gutter}${text}\n${' '.repeat(gutter.length + Number(column) - 1)}^`;
    } catch {
      // The file has gone since it was loaded, so the next frame will have to do.
    }
  }
  return undefined;
}

export function ErrorOverlay({
  error,
  footer = 'save a fix to go on',
}: {
  error: unknown;
  footer?: string;
}): ReactNode {
  const { name = 'Error', message = String(error), stack } = Object(error) as Partial<Error>;
  const [headline, ...rest] = message.split('\n');
  const detail =
    name === 'CompileError'
      ? rest.join('\n').replace(/^\n/, '')
      : [...rest, excerptOf(stack)].filter(Boolean).join('\n');
  return (
    <Portal zIndex={10_000} flexDirection="column" alignItems="stretch">
      <Panel title={name} footer={footer} borderColor="error" backgroundColor="default" color="default">
        <Text color="error" bold>
          {headline}
        </Text>
        {detail && (
          <Text wrap="truncate" literal marginTop={1}>
            {detail}
          </Text>
        )}
      </Panel>
    </Portal>
  );
}
