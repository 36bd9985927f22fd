import { Box, type DOMElement, measureElement, render, useInput } from '@tessera/react';
import { createRef, type ReactNode } from 'react';
import { ClosedQuestion } from './closed-question.js';
import { OpenQuestion } from './open-question.js';
import type { PromptOptions } from './options.js';
import { Gap, PageRoot } from './page/margin.js';
import { canRedraw, type Page } from './page/page.js';
import type { Outcome, PlaceInFlow, Question } from './question.js';
import { TypeAhead, takeInterrupt } from './type-ahead.js';

/** Has the terminal read before anything shows. */
function Listening(): ReactNode {
  useInput(() => {});
  return null;
}

/** Shows a question as an app of its own, and resolves once the terminal is restored. */
export async function askInTerminal<Value>(
  question: Question<Value>,
  page: Page,
  options: PromptOptions,
  place: PlaceInFlow<Value>,
): Promise<Outcome<Value>> {
  const { signal, theme: _theme, keymap: _keymap, pipeTimeout: _timeout, ...renderOptions } = options;
  const stdin = options.stdin ?? process.stdin;
  const keys = new TypeAhead(stdin, question.kind);
  let isOver = false;
  let settle: (outcome: Outcome<Value>) => void;
  const settled = new Promise<Outcome<Value>>((resolve) => {
    settle = resolve;
  });
  const end = (outcome: Outcome<Value>): void => {
    isOver = true;
    keys.close();
    settle(outcome);
  };
  const cancel = (): void => end({ kind: 'cancelled' });
  const onPage = (content: ReactNode): ReactNode => <PageRoot options={options}>{content}</PageRoot>;
  const isElement = question.kind === 'element';

  const { trail } = page;
  trail.check(options);
  const onOtherOutput = (): void => trail.forget();
  // Ctrl+C cancels instead of ending the app, so that the closing line can still be drawn.
  const app = render(onPage(<Listening />), { exitOnCtrlC: false, ...renderOptions, inputGate: keys, onOtherOutput });
  const ended = app.waitUntilExit();
  ended.then(cancel, cancel);
  signal?.addEventListener('abort', cancel);
  await Promise.race([keys.ready(), settled]);
  if (!isOver) {
    app.rerender(
      onPage(
        <>
          {page.opening && <Gap />}
          <OpenQuestion {...place} question={question} keys={keys} end={end} />
        </>,
      ),
    );
    if (!isOver) keys.open();
  }
  const outcome = await settled;
  signal?.removeEventListener('abort', cancel);

  const closed = createRef<DOMElement>();
  if (outcome.kind === 'back') app.rerender(null);
  else if (!isElement) {
    const answer = outcome.kind === 'answered' ? outcome.answer.text : undefined;
    app.rerender(
      onPage(
        <Box ref={closed} flexDirection="column">
          {page.hasGapBefore('answer') && <Gap />}
          <ClosedQuestion message={question.message} answer={answer} isOnRail={page.opening !== undefined} />
        </Box>,
      ),
    );
  }
  const rows = closed.current ? measureElement(closed.current).height : undefined;
  app.unmount();
  await ended;
  if (outcome.kind !== 'cancelled') keys.handOver();
  if (page.live && (outcome.kind === 'cancelled' ? outcome.isInterrupt : takeInterrupt(stdin))) page.live.interrupt();

  trail.seal(options);
  if (outcome.kind === 'back') return outcome;

  const { last } = page;
  page.last = 'answer';
  if (outcome.kind === 'cancelled' || rows === undefined || !canRedraw(options) || options.alternateScreen) {
    trail.forget();
    return outcome;
  }
  const onErase = (): void => {
    page.last = last;
  };
  return { ...outcome, receipt: trail.add(rows, options, onErase) };
}
