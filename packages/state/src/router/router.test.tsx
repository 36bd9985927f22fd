import { Component, memo } from 'react';
import { Text } from 'tessera-tui';
import { Route, Router } from 'tessera-tui/state';
import { renderTest } from 'tessera-tui/testing';

const params = JSON.parse('{"key":"k","ref":"main","children":"c","__self":1,"__source":2,"__proto__":3}');
const Plain = (props) => <Text>{Object.keys(params).map((name) => Object.hasOwn(props, name) && props[name])}</Text>;
class Old extends Component {
  render = () => Plain(this.props);
}

test.each([
  ['a function', Plain, 'kmainc123'],
  ['a memo', memo(Plain), 'kmainc123'],
  ['a class, but for ref', Old, 'kc123'],
])('params of any name reach %s', async (_name, component, text) => {
  const app = await renderTest(
    <Router params={params}>
      <Route name="only" component={component} />
    </Router>,
  );
  expect(app.text()).toBe(text);
});
