import { Text } from '@tessera/react';
import type { ReactNode } from 'react';

/** Content that can stand in a `Box`, where bare text cannot. */
export const asElement = (content: ReactNode): ReactNode =>
  typeof content === 'string' || typeof content === 'number' ? <Text>{content}</Text> : content;
