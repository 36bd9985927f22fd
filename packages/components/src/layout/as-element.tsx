import { Text } from '@tessera/react';
import { Children, type ReactNode } from 'react';

/** Content that can stand in a `Box`, where bare text cannot. */
export function asElement(content: ReactNode): ReactNode {
  const parts = Children.toArray(content);
  return parts.length > 0 && parts.every((part) => typeof part !== 'object') ? <Text>{content}</Text> : content;
}
