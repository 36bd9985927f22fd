import { Spinner } from 'tessera-tui/components';
import { renderTest } from 'tessera-tui/testing';

test('it turns until it has a status, and then keeps no timer', async () => {
  const app = await renderTest(<Spinner>Building</Spinner>);
  expect(app.text()).toBe('⠋ Building');
  await app.advance(170);
  expect(app.text()).toBe('⠹ Building');
  await app.rerender(<Spinner status="success">Built</Spinner>);
  await app.advance(100);
  expect([app.text(), app.pendingTimers()]).toEqual(['✓ Built', 0]);
});

test('frames of different widths do not move the label', async () => {
  const app = await renderTest(
    <Spinner frames={['.', '🌕']} interval={200}>
      Wait
    </Spinner>,
  );
  expect(app.text()).toBe('.  Wait');
  await app.advance(220);
  expect(app.text()).toBe('🌕 Wait');
});

test('without frames it shows only its label', async () => {
  expect((await renderTest(<Spinner frames={[]}>Wait</Spinner>)).text()).toBe('  Wait');
});

test('a screen reader hears that it is busy', async () => {
  const app = await renderTest(<Spinner frames="line">Wait</Spinner>, { isScreenReaderEnabled: true });
  expect(app.text()).toBe('status: (busy) Wait');
});
