import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { useEffect, useState } from 'react';
import { Box, Text } from 'tessera-tui';
import { List, ProgressBar } from 'tessera-tui/components';
import type { Meta, StoryObj } from 'tessera-tui/testing';
import { Stylesheet } from 'tessera-tui/theme';

export default { title: 'Theme/Stylesheet', parameters: { rows: 5 } } satisfies Meta;

const CSS = `:root { --edge: border.unfocused }
.cards { gap: 1 }
.card { flex: 1; flex-direction: column; border: round var(--edge); padding: 0 1 }
.card:hover { --edge: accent.tertiary }
.card:focus { --edge: accent.primary; border-style: bold }
.card > .name { font-weight: bold }
.card > .state { color: success }
#queue .state { color: warning }
@media (max-width: 40) { .cards { flex-direction: column; gap: 0 } }
`;

const cards = (
  <Box className="cards">
    {Object.entries({ web: 'running', queue: 'slow', cache: 'running' }).map(([id, state]) => (
      <Box key={id} id={id} className="card" focusable autoFocus={id === 'web'}>
        <Text className="name">{id}</Text>
        <Text className="state">{state}</Text>
      </Box>
    ))}
  </Box>
);

export const Cards: StoryObj = { render: () => <Stylesheet css={CSS}>{cards}</Stylesheet> };

const Backups = () => (
  <Box>
    <List items={['Monday', 'Tuesday']} autoFocus />
    <ProgressBar value={0.7} />
  </Box>
);

export const Accent: StoryObj = {
  render: () => (
    <Stylesheet
      components={{ Backups }}
      css="Backups { accent-color: warning; flex-direction: column; border: round accent.primary; width: 30 }"
    >
      <Backups />
    </Stylesheet>
  ),
};

export const LiveFile: StoryObj = {
  render: function LiveFile() {
    const [path, setPath] = useState<string>();
    const [error, setError] = useState<Error>();
    useEffect(() => {
      const folder = mkdtempSync(join(tmpdir(), 'tessera-'));
      writeFileSync(join(folder, 'cards.css'), CSS);
      setPath(join(folder, 'cards.css'));
      return () => rmSync(folder, { recursive: true, force: true });
    }, []);
    return (
      <Stylesheet src={path} watch onError={setError}>
        {path && cards}
        <Text color="text.muted">Edit and save {path}</Text>
        {error && <Text color="error">The last broken save: {error.message}</Text>}
      </Stylesheet>
    );
  },
};
