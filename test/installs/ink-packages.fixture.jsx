// Drives packages that were written for Ink through ink-testing-library, and prints the frames that each gives.
import Module from 'node:module';
import * as ink from 'ink';
import { render } from 'ink-testing-library';
import { useRef, useState } from 'react';

// Some are CommonJS, which can require neither Ink nor Tessera unless a bundler or Bun helps.
const load = Module._load;
Module._load = (name, ...rest) => (name === 'ink' ? ink : load(name, ...rest));

const [ui, ScrollViews, Tabs, Pictures, Tables, Markdowns, BigTexts, Forms, Tasks, Inputs, Selects, Gradients, Links] =
  await Promise.all(JSON.parse(process.argv[2]).map((name) => import(name)));
const defaultOf = (module) => module.default.default ?? module.default;
const [Picture, Table, Markdown, BigText, TextInput, Select, Gradient, Link] = [
  ...[Pictures, Tables, Markdowns, BigTexts, Inputs, Selects, Gradients, Links],
].map(defaultOf);
const { Box, Text } = ink;
const [DOWN, RIGHT] = ['\x1b[B', '\x1b[C'];
const options = ['one', 'two', 'three'].map((value) => ({ label: value, value }));

function Scroller() {
  const view = useRef(null);
  ink.useInput(() => view.current.scrollBy(2));
  return (
    <Box height={5} borderStyle="single" flexDirection="column">
      <ScrollViews.ScrollView ref={view}>
        {[...'abcdefghij'].map((row) => (
          <Text key={row}>row {row}</Text>
        ))}
      </ScrollViews.ScrollView>
    </Box>
  );
}

function Typing() {
  const [text, setText] = useState('');
  return <TextInput value={text} onChange={setText} placeholder="name" />;
}

const form = { title: 'Form', sections: [{ title: 'Who', fields: [{ type: 'string', name: 'name', label: 'Name' }] }] };

const CASES = {
  'ink-scroll-view': [() => <Scroller />, /row a/, DOWN, DOWN],
  'ink-tab': [
    () => (
      <Tabs.Tabs onChange={() => {}}>
        <Tabs.Tab name="a">First</Tabs.Tab>
        <Tabs.Tab name="b">Second</Tabs.Tab>
      </Tabs.Tabs>
    ),
    /Second/,
    RIGHT,
  ],
  'ink-picture': [() => <Picture src="picture.png" width={8} height={4} protocol="halfBlock" />, /▄/],
  'ink-table': [() => <Table data={[{ name: 'Ada', born: 1815 }]} />, /1815/],
  'ink-markdown': [() => <Markdown>{'# Title\n\nSome **bold** text\n\n- a\n- b'}</Markdown>, /bold/],
  'ink-big-text': [() => <BigText text="hi" />, /█/],
  'ink-form': [() => <Forms.Form form={form} />, /Name/, DOWN, '\r', 'Ada', '\r'],
  'ink-task-list': [
    () => (
      <Tasks.TaskList>
        <Tasks.Task label="Built" state="success" status="2 s" />
        <Tasks.Task label="Failed" state="error" output="why" />
      </Tasks.TaskList>
    ),
    /why/,
  ],
  'ink-text-input': [() => <Typing />, /ame/, 'abc', '\x7f'],
  'ink-select-input': [() => <Select items={options} />, /three/, DOWN],
  'ink-gradient and ink-link': [
    () => (
      <Gradient name="rainbow">
        <Link url="https://example.com/">a link</Link>
      </Gradient>
    ),
    /k/,
  ],
  '@inkjs/ui': [
    () => (
      <Box flexDirection="column" width={30}>
        <ui.Alert variant="success">alert</ui.Alert>
        <ui.ProgressBar value={50} />
        <ui.MultiSelect options={options} />
      </Box>
    ),
    /█/,
    DOWN,
    ' ',
  ],
};

/** The frame once it matches, and React has had enough turns to have nothing left to do. */
async function settled(app, pattern) {
  const deadline = Date.now() + 30_000;
  for (let quiet = 0; quiet < 20 && Date.now() < deadline; ) {
    const count = app.frames.length;
    await new Promise((resolve) => setTimeout(resolve));
    quiet = count === app.frames.length && pattern.test(app.lastFrame()) ? quiet + 1 : 0;
  }
  return app.lastFrame();
}

const frames = {};
for (const [name, [element, pattern, ...keys]] of Object.entries(CASES)) {
  const app = render(element());
  frames[name] = [await settled(app, pattern)];
  for (const key of keys) {
    app.stdin.write(key);
    frames[name].push(await settled(app, /./));
  }
  app.unmount();
}
console.log(JSON.stringify(frames));
