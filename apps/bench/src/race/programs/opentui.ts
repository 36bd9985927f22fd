import { createElement, type PropsWithChildren, type ReactNode, useLayoutEffect, useRef } from 'react';
import type { ScrollProps, TextProps } from '../kit.js';
import { loadPeer } from './load-peer.js';
import { reactApp } from './react-app.js';

interface Core {
  createCliRenderer(options: { targetFps: number; maxFps: number }): Promise<object>;
}

interface Binding {
  createRoot(renderer: object): { render(app: ReactNode): void };
  useKeyboard(onKey: () => void): void;
}

const { createCliRenderer } = await loadPeer<Core>('@opentui/core');
const { createRoot, useKeyboard } = await loadPeer<Binding>('@opentui/react');

const colored =
  (element: string) =>
  ({ color, children }: PropsWithChildren<TextProps>): ReactNode =>
    createElement(element, { fg: color }, children);

function Scroll({ height, top, children }: PropsWithChildren<ScrollProps>): ReactNode {
  const ref = useRef<{ scrollTop: number }>(null);
  useLayoutEffect(() => {
    if (ref.current) ref.current.scrollTop = top;
  }, [top]);
  return createElement('scrollbox', { ref, height }, children);
}

const root = createRoot(await createCliRenderer({ targetFps: 1000, maxFps: 1000 }));
root.render(reactApp({ Box: 'box', Text: colored('text'), Span: colored('span'), Scroll }, useKeyboard));
