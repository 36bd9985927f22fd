// A tree that is too deep is an error of its own app, and leaves Yoga and React whole for the others.
import { PassThrough } from 'node:stream';
import { Box, LayoutBoundary, render, renderToString, Static, Text } from 'tessera-tui';
import * as ink from 'tessera-tui/ink';
import { liveLayoutNodes } from '../packages/engine/src/layout/yoga-node.js';

const TOO_DEEP = 'Boxes are nested more than 480 deep';
const nest = (depth: number, props = {}, Wrapper = Box) =>
  Array.from({ length: depth }).reduce((inner) => <Wrapper {...props}>{inner}</Wrapper>, <Text>core</Text>);
const Endless = () => (
  <Box>
    <Endless />
  </Box>
);

test.each([
  ['rows', () => nest(480)],
  ['columns', () => nest(480, { flexDirection: 'column' })],
  ['absolute boxes', () => <Box height={1}>{nest(479, { position: 'absolute', width: 4 })}</Box>],
  ['boundaries, which count twice', () => nest(240, {}, LayoutBoundary)],
])('480 levels are laid out: %s', (_, tree) => {
  expect(renderToString(tree())).toBe('core');
});

test.each([
  ['481 boxes', () => renderToString(nest(481))],
  ['241 boundaries', () => renderToString(nest(241, {}, LayoutBoundary))],
  ['20,000 boxes', () => renderToString(nest(20_000))],
  ['a component that renders itself', () => renderToString(<Endless />)],
  ['finished output', () => renderToString(<Static items={[0]}>{() => <Box key="0">{nest(481)}</Box>}</Static>)],
  ["Ink's boxes", () => ink.renderToString(nest(481, {}, ink.Box))],
])('too deep: %s', async (_, draw) => {
  const live = liveLayoutNodes();
  expect(draw).toThrow(TOO_DEEP);
  await Promise.resolve();
  expect([renderToString(nest(3)), liveLayoutNodes()]).toEqual(['core', live]);
});

test.each([
  ['tessera-tui', { Box, render }],
  ['tessera-tui/ink', ink],
])('in %s, hidden boxes are only too deep once they show', async (_, { Box, render }) => {
  const view = (display) => <Box display={display}>{nest(600, {}, Box)}</Box>;
  const stdout = new PassThrough().resume();
  const app = render(view('none'), { stdout, stderr: stdout, stdin: new PassThrough(), patchConsole: false });
  let error;
  const ended = app.waitUntilExit().catch((thrown) => (error = thrown));
  await app.waitUntilRenderFlush();
  expect(error).toBeUndefined();
  app.rerender(view('flex'));
  await ended;
  expect(error.message).toContain(TOO_DEEP);
});
