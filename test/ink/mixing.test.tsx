// Ink's API and Tessera's own in one app, whichever of the two has rendered it.
import chalk from 'chalk';
import { createRef } from 'react';
import { Badge, TextInput } from 'tessera-tui/components';
import * as ink from 'tessera-tui/ink';
import { renderTest } from 'tessera-tui/testing';
import { fakeStdin, fakeStdout } from './streams.js';

function Stop({ id }) {
  return <ink.Text>{ink.useFocus({ id }).isFocused ? `[${id}]` : id}</ink.Text>;
}

function Form({ events }) {
  ink.useInput((input) => input && events.push(`heard ${input}`));
  return (
    <ink.Box flexDirection="column">
      <Stop id="one" />
      <TextInput onSubmit={(text) => events.push(`submitted ${text}`)} />
    </ink.Box>
  );
}

test("a widget shares Tab with Ink's components, and keeps the keys that it takes", async () => {
  const [stdin, stdout, events] = [fakeStdin(), fakeStdout({ columns: 20 }), []];
  const app = ink.render(<Form events={events} />, { stdin, stdout, debug: true });
  const frames = [];
  for (const keys of ['a', '\t', '\t', 'hi', '\r', '\t', 'b', '\x1b[Z', '!']) {
    stdin.type(keys);
    await app.waitUntilRenderFlush();
    frames.push(stdout.writes.findLast(Boolean).replace(/\x1b\[[\d;]*m/g, ''));
  }
  app.unmount();
  expect(events).toEqual(['heard a', 'submitted hi', 'heard b']);
  expect(frames.map((frame) => frame.includes('[one]'))).toEqual([0, 1, 0, 0, 0, 1, 1, 0, 0].map(Boolean));
  expect(frames.at(-1)).toContain('hi!');
});

test("a widget's colours are chalk's", () => {
  const { level } = chalk;
  const at = (wanted) => {
    chalk.level = wanted;
    return ink.renderToString(<Badge>new</Badge>);
  };
  const [plain, colored] = [at(0), at(1)];
  chalk.level = level;
  expect(plain).not.toContain('\x1b');
  expect(colored).toMatch(/\x1b\[\d+m.*new/);
});

test("Ink's components and hooks work in an app that the root entry point renders", async () => {
  const events = [];
  const app = await renderTest(
    <>
      <ink.Static items={['done']}>{(item) => <ink.Text key={item}>{item}</ink.Text>}</ink.Static>
      <Form events={events} />
    </>,
  );
  await app.press('a', 'tab');
  expect(events).toEqual(['heard a']);
  expect(app.lines()).toEqual(expect.arrayContaining(['done', '[one]']));
});

test('a ref has the tree, the style and the layout, and is safe to keep', () => {
  const ref = createRef<ink.DOMElement>();
  const app = ink.render(
    <ink.Box ref={ref} marginLeft={2} paddingTop={1} width={6}>
      <ink.Text>word</ink.Text>
    </ink.Box>,
    { stdout: fakeStdout({ columns: 20 }), debug: true },
  );
  const { yogaNode, parentNode, childNodes, style } = ref.current;
  expect(yogaNode.getComputedLayout()).toMatchObject({ left: 2, top: 0, width: 6, height: 2 });
  expect(parentNode).toMatchObject({ nodeName: 'ink-root', childNodes: [ref.current] });
  expect(childNodes[0]).toMatchObject({ nodeName: 'ink-text', childNodes: [{ nodeValue: 'word' }] });
  expect(style).toMatchObject({ width: 6, flexDirection: 'row', flexShrink: 1 });
  app.unmount();
  expect(yogaNode.getComputedWidth()).toBe(0);
});
