import { createContext, type ReactNode, use } from 'react';
import { Text, useDetachedRender } from 'tessera-tui';
import { renderTest } from 'tessera-tui/testing';

const Name = createContext('nobody');
const Greeting = (): ReactNode => <Text>hello {use(Name)}</Text>;

let show: ReturnType<typeof useDetachedRender>;
function Caller(): ReactNode {
  show = useDetachedRender();
  return <Text>caller</Text>;
}
const named = (name: string): ReactNode => (
  <Name value={name}>
    <Caller />
  </Name>
);

test('an element has the contexts of its caller, and outlives it until it is removed', async () => {
  const app = await renderTest(named('Ada'));
  show('a', <Greeting />);
  await app.settle();
  expect(app.text()).toBe('caller\nhello Ada');
  await app.rerender(null);
  expect(app.text()).toBe('hello Ada');
  show('a', null);
  await app.settle();
  expect(app.text()).toBe('');
});

test('a caller that has gone gives the contexts that it had last', async () => {
  const app = await renderTest(named('Ada'));
  await app.rerender(named('Grace'));
  await app.rerender(null);
  show('a', <Greeting />);
  await app.settle();
  expect(app.text()).toBe('hello Grace');
});

test('the end of the app is told for elements that are there or come too late', async () => {
  const app = await renderTest(named('Ada'));
  const told: string[] = [];
  for (const key of ['kept', 'removed']) show(key, <Greeting />, () => told.push(key));
  show('removed', null);
  await app.unmount();
  show('late', <Greeting />, () => told.push('late'));
  expect(told).toEqual(['kept', 'late']);
});
