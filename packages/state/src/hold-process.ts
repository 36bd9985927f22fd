import { MAX_TIMER_DELAY } from '@tessera/support';

/** Keeps the process from ending for lack of work, until the result is called. */
export function holdProcess(): () => void {
  const timer = setInterval(() => {}, MAX_TIMER_DELAY);
  return () => clearInterval(timer);
}
