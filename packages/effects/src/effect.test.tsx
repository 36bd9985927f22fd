import { createRef, Profiler, type ReactNode, StrictMode } from 'react';
import { Box, type DOMElement, renderToString, Text } from 'tessera-tui';
import { Effect, type EffectProps, EffectTimeline, fx, Transition, type TransitionProps } from 'tessera-tui/effects';
import { renderTest } from 'tessera-tui/testing';

/** With frames of 20 ms, each 100 ms takes one letter of ten. */
const OPTIONS = { columns: 12, rows: 3, maxFps: 50 };
const wipe = () => fx.sweepOut('right', 1000, { length: 1 });
const LETTERS = <Text>abcdefghij</Text>;
const effect = (props: EffectProps = {}): ReactNode => (
  <Effect effect={wipe()} width={10} {...props}>
    {LETTERS}
  </Effect>
);
const transition = (props: TransitionProps): ReactNode => (
  <Box>
    <Transition enter={wipe().reversed()} {...props}>
      {LETTERS}
    </Transition>
    <Text>|</Text>
  </Box>
);

test('an effect plays with no render, completes once, and then has no timer', async () => {
  let [renders, completions] = [0, 0];
  const app = await renderTest(
    <StrictMode>
      <Profiler id="effect" onRender={() => renders++}>
        {effect({ onComplete: () => completions++ })}
      </Profiler>
    </StrictMode>,
    OPTIONS,
  );
  await app.advance(500);
  expect([app.text(), renders, completions]).toEqual(['     fghij', 1, 0]);
  await app.advance(600);
  expect([app.text(), completions, app.pendingTimers()]).toEqual(['', 1, 0]);
});

test('a render does not restart it, but replayKey and another effect do', async () => {
  const app = await renderTest(effect(), OPTIONS);
  await app.advance(300);
  await app.rerender(effect());
  await app.advance(200);
  expect(app.text()).toBe('     fghij');
  await app.rerender(effect({ replayKey: 1 }));
  await app.advance(200);
  expect(app.text()).toBe('  cdefghij');
  await app.advance(1000);
  await app.rerender(effect({ replayKey: 1, effect: wipe().reversed() }));
  await app.advance(200);
  expect(app.text()).toBe('        ij');
});

test('it pauses, goes on from there, and without hold lets go at the end', async () => {
  const app = await renderTest(effect(), OPTIONS);
  await app.advance(300);
  await app.rerender(effect({ paused: true }));
  await app.advance(5000);
  expect([app.text(), app.pendingTimers()]).toEqual(['   defghij', 0]);
  await app.rerender(effect({ hold: false }));
  await app.advance(100);
  expect(app.text()).toBe('    efghij');
  await app.advance(700);
  expect(app.text()).toBe('abcdefghij');
});

test('an effect that never completes stops its frames once it is still', async () => {
  let completions = 0;
  const app = await renderTest(effect({ effect: fx.neverComplete(wipe()), onComplete: () => completions++ }), OPTIONS);
  await app.advance(1100);
  expect([app.text(), completions, app.pendingTimers()]).toEqual(['', 0, 0]);
});

test('under reduced motion and in plain output it jumps to the end, and an endless one is left out', async () => {
  let completions = 0;
  const app = await renderTest(
    <>
      {effect({ onComplete: () => completions++ })}
      {effect({ effect: fx.repeating(wipe().reversed()) })}
    </>,
    { reducedMotion: true },
  );
  expect([app.text(), completions, app.pendingTimers()]).toEqual(['\nabcdefghij', 1, 0]);
  expect(renderToString(effect({ effect: fx.coalesce(500) }))).toBe('abcdefghij');
});

test('it keeps its place in a scrolled box, survives no size, and fills a ref', async () => {
  const ref = createRef<DOMElement>();
  const app = await renderTest(
    <Box width={4} overflow="scroll" scrollLeft={3}>
      {effect({ time: 500, flexShrink: 0, ref })}
      {effect({ width: 0, height: 0, overflow: 'hidden' })}
    </Box>,
  );
  await app.advance(100);
  expect([app.text(), ref.current?.getBoundingRect().width]).toEqual(['  fg', 10]);
});

test('a transition enters, and keeps its children until it has left', async () => {
  const events: string[] = [];
  const on = { onEntered: () => events.push('entered'), onExited: () => events.push('exited') };
  const app = await renderTest(transition({ show: false, ...on }), OPTIONS);
  expect(app.text()).toBe('|');
  await app.rerender(transition({ show: true, ...on }));
  await app.advance(200);
  expect(app.text()).toBe('        ij|');
  await app.advance(900);
  await app.rerender(transition({ show: false, ...on }));
  await app.advance(200);
  expect([app.text(), events]).toEqual(['  cdefghij|', ['entered']]);
  await app.advance(900);
  expect([app.text(), events, app.pendingTimers()]).toEqual(['|', ['entered', 'exited'], 0]);
});

test('an interrupted transition turns round where it is', async () => {
  const app = await renderTest(transition({ appear: false }), OPTIONS);
  expect(app.text()).toBe('abcdefghij|');
  await app.rerender(transition({ show: false }));
  await app.advance(400);
  await app.rerender(transition({ show: true }));
  await app.advance(100);
  expect(app.text()).toBe('   defghij|');
});

test('under reduced motion a transition comes and goes at once', async () => {
  let exits = 0;
  const app = await renderTest(transition({}), { reducedMotion: true });
  expect(app.text()).toBe('abcdefghij|');
  await app.rerender(transition({ show: false, onExited: () => exits++ }));
  await app.advance(20);
  expect([app.text(), exits]).toEqual(['|', 1]);
});

test('a timeline shows when each part plays, at any width', async () => {
  const composed = fx.sequence(fx.fadeIn(250), fx.parallel(fx.dissolve(750), fx.sleep(500)));
  const app = await renderTest(<EffectTimeline effect={composed} time={500} />, {
    columns: 43,
    rows: 8,
    alternateScreen: true,
  });
  expect(app.text().split('\n')).toEqual([
    'sequence      ──────────│─────────      1 s',
    '├ fadeIn      ━━━━━     │            250 ms',
    '└ parallel         ─────│─────────   750 ms',
    '  ├ dissolve       ━━━━━│━━━━━━━━━   750 ms',
    '  └ sleep          ━━━━━│━━━━        500 ms',
    '              ┬─────────▲────────┬',
    '              0         500 ms   1 s',
  ]);
  await app.resize(6, 8);
  expect(app.lines()[0]).toBe('se…');
});

test('out of view an endless effect rests, and comes back where it would have been, but one with an end completes', async () => {
  let completions = 0;
  const scrolled = (top: number, props: EffectProps): ReactNode => (
    <Box height={2} overflow="scroll" scrollTop={top} flexDirection="column">
      {effect({ flexShrink: 0, ...props })}
      <Box height={9} flexShrink={0} />
    </Box>
  );
  const endless = { effect: fx.repeat(wipe()) };
  const [app, watched] = [
    await renderTest(scrolled(0, endless), OPTIONS),
    await renderTest(scrolled(0, endless), OPTIONS),
  ];
  await app.rerender(scrolled(1, endless));
  await app.advance(1300);
  await watched.advance(1300);
  expect([app.pendingTimers(), watched.pendingTimers() > 0]).toEqual([0, true]);
  await app.rerender(scrolled(0, endless));
  expect([app.text(), app.pendingTimers() > 0]).toEqual([watched.text(), true]);
  await app.rerender(scrolled(1, { onComplete: () => completions++ }));
  await app.advance(1100);
  expect(completions).toBe(1);
});
