import type { TextView } from '@tessera/components';
import { Box, Text } from '@tessera/react';
import type { ReactNode } from 'react';
import { namesIn, type withColors } from './participants.js';

interface NameTagsProps {
  readonly participants: ReturnType<typeof withColors>;
  readonly rows: TextView['rows'];
  /** The row in which the user is, whose text no name may cover. */
  readonly ownRow: number | undefined;
}

/** The names of the participants, at the right end of their carets' rows. */
export function NameTags({ participants, rows, ownRow }: NameTagsProps): ReactNode {
  return rows.map((_, y) => {
    const names = y === ownRow ? [] : namesIn(participants, rows, y);
    return (
      names.length > 0 && (
        <Box key={y} position="absolute" top={y} right={0} maxWidth="50%" height={1}>
          {names.map(({ name, color }, index) => (
            <Text key={index} color={color} inverse wrap="truncate">{` ${name} `}</Text>
          ))}
        </Box>
      )
    );
  });
}
