import { createRequire } from 'node:module';
import { useEffect } from 'react';
import { renderBare } from './bare-react.js';
import { reactApp } from './react-app.js';

function useKey(onKey: () => void): void {
  useEffect(() => void process.stdin.setRawMode(true).on('data', onKey), []);
}

renderBare(
  createRequire(import.meta.url)('react-reconciler'),
  reactApp({ Box: 'box', Text: 'text', Span: 'text', Scroll: 'box' }, useKey),
  (text) => text.startsWith('step ') && process.stdout.write(`\x1b[H${text}`),
);
