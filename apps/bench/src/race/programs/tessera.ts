import { createElement, type PropsWithChildren, type ReactNode } from 'react';
import { Box, render, Text, useInput } from 'tessera-tui';
import type { ScrollProps } from '../kit.js';
import { reactApp } from './react-app.js';

const Scroll = ({ height, top, children }: PropsWithChildren<ScrollProps>): ReactNode =>
  createElement(Box, { height, flexDirection: 'column', overflow: 'scroll', scrollTop: top }, children);

render(reactApp({ Box, Text, Span: Text, Scroll }, useInput), { alternateScreen: true, maxFps: 1000 });
