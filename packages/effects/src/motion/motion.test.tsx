import type { ReactNode } from 'react';
import { Text } from 'tessera-tui';
import { easings, type UseSpringOptions, useSpring, useTween } from 'tessera-tui/effects';
import { renderTest } from 'tessera-tui/testing';

const OPTIONS = { columns: 12, rows: 2, maxFps: 50 };

function Tween({ to }: { to: number }): ReactNode {
  return <Text>{useTween(to, { duration: 200, easing: 'linear' })}</Text>;
}

function Spring({ to, ...options }: UseSpringOptions & { to: number }): ReactNode {
  return <Text>{useSpring(to, { from: 0, ...options }).toFixed(2)}</Text>;
}

test('every easing goes from 0 to 1, through its known values', () => {
  expect(Object.keys(easings)).toHaveLength(31);
  for (const curve of Object.values(easings)) expect([curve(0), curve(1)]).toEqual([0, 1]);
  const { cubicIn, quadOut, quadInOut, bounceOut, backIn } = easings;
  expect([cubicIn(0.5), quadOut(0.5), quadInOut(0.25), bounceOut(0.5)]).toEqual([0.125, 0.75, 0.125, 0.765625]);
  expect(backIn(0.3)).toBeLessThan(0);
});

test('a tween heads for each new target from where it is, and then rests', async () => {
  const app = await renderTest(<Tween to={0} />, OPTIONS);
  expect(app.pendingTimers()).toBe(0);
  await app.rerender(<Tween to={100} />);
  await app.advance(100);
  expect(app.text()).toBe('50');
  await app.rerender(<Tween to={10} />);
  await app.advance(100);
  expect(app.text()).toBe('30');
  await app.advance(200);
  expect([app.text(), app.pendingTimers()]).toEqual(['10', 0]);
});

test('NaN, and the number after it, are jumped to', async () => {
  const app = await renderTest(<Tween to={1} />, OPTIONS);
  for (const to of [Number.NaN, 5]) {
    await app.rerender(<Tween to={to} />);
    await app.advance(20);
    expect(app.text()).toBe(String(to));
  }
});

test.each([6, 20, 40])('a spring with a damping of %d follows the physics, and comes to rest', async (damping) => {
  let [value, velocity] = [0, 0];
  for (let step = 0; step < 300_000; step++) {
    velocity += (100 * (10 - value) - damping * velocity) * 1e-6;
    value += velocity * 1e-6;
  }
  const app = await renderTest(<Spring to={10} stiffness={100} damping={damping} />, OPTIONS);
  await app.advance(300);
  expect(app.text()).toBe(value.toFixed(2));
  await app.advance(3000);
  expect([app.text(), app.pendingTimers()]).toEqual(['10.00', 0]);
});

test('a spring keeps its speed when its target changes', async () => {
  const app = await renderTest(<Spring to={100} />, OPTIONS);
  await app.advance(100);
  const before = Number(app.text());
  await app.rerender(<Spring to={0} />);
  await app.advance(20);
  expect(Number(app.text())).toBeGreaterThan(before);
});

test('under reduced motion a number is at its target at once', async () => {
  const app = await renderTest(<Spring to={10} />, { reducedMotion: true });
  expect([app.text(), app.pendingTimers()]).toEqual(['10.00', 0]);
});
