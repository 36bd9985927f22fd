import { Box, render, Text, useInput } from 'ink';
import { createElement, type PropsWithChildren, type ReactNode } from 'react';
import type { ScrollProps } from '../kit.js';
import { reactApp } from './react-app.js';

const Scroll = ({ height, top, children }: PropsWithChildren<ScrollProps>): ReactNode =>
  createElement(
    Box,
    { height, flexDirection: 'column', overflow: 'hidden' },
    createElement(Box, { flexDirection: 'column', flexShrink: 0, marginTop: -top }, children),
  );

render(reactApp({ Box, Text, Span: Text, Scroll }, useInput), {
  alternateScreen: true,
  incrementalRendering: true,
  interactive: true,
  maxFps: 1000,
});
