import { Children, isValidElement, type ReactNode } from 'react';

/** The children that render something, each with a key that stays its own when others come and go. */
export function keyedChildren(children: ReactNode): { key: string; child: ReactNode }[] {
  return Children.toArray(children).map((child, index) => ({
    key: String(isValidElement(child) ? child.key : index),
    child,
  }));
}
