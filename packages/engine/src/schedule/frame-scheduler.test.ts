import { FrameScheduler } from './frame-scheduler.js';

test('timers that come late do not lower the frame rate', () => {
  let [now, frames, timer] = [0, 0, undefined];
  const clock = {
    now: () => now,
    setTimeout(callback, delay) {
      timer = { callback, due: now + Math.ceil(delay) + 1 };
      return () => {};
    },
  };
  const scheduler = new FrameScheduler(
    clock,
    1000 / 60,
    () => frames++,
    () => true,
  );
  for (; now < 10_000; now++) {
    scheduler.request();
    if (timer?.due === now) timer.callback();
    else scheduler.resume();
  }
  expect(Math.round(frames / 10)).toBe(60);
});
