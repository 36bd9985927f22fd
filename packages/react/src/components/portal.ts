import type { ContainerStyle } from '@tessera/engine';
import { createElement, type ReactNode } from 'react';
import { PORTAL } from '../host/element-types.js';

/** The props of `Portal`. Those for layout place its children in the window. */
export interface PortalProps
  extends Pick<
    ContainerStyle,
    'flexDirection' | 'justifyContent' | 'alignItems' | 'gap' | 'padding' | 'paddingX' | 'paddingY'
  > {
  /** A portal with a higher one lies above others. Of equal ones the latest does. @default 0 */
  readonly zIndex?: number;
  readonly children?: ReactNode;
}

/**
 * Shows its children above the whole app, free of the clips and scrolling around it. Context, focus order and
 * bubbling follow its place in the JSX. Inline it covers the visible rows, and adds rows if it needs more.
 */
export function Portal({ alignItems = 'flex-start', ...props }: PortalProps): ReactNode {
  return createElement(PORTAL, { alignItems, ...props });
}
