import { Marked, ProgressBar, RAIL_COLOR, Spinner, STATUS_MARKS } from '@tessera/components/prompt-kit';
import { Box, type ColorValue, Text } from '@tessera/react';
import type { ReactNode } from 'react';
import type { Step, StepState } from './step.js';

const LOOKS: Record<StepState, { mark: ReactNode; color: ColorValue; word?: string }> = {
  waiting: { mark: '○', color: 'text.muted' },
  running: { mark: '○', color: 'accent.primary' },
  done: { mark: STATUS_MARKS.success, color: 'success' },
  failed: { mark: STATUS_MARKS.error, color: 'error' },
  skipped: { mark: '–', color: 'text.muted', word: 'skipped' },
  stopped: { mark: STATUS_MARKS.warning, color: 'warning', word: 'stopped' },
  unrun: { mark: '○', color: 'text.muted', word: 'not run' },
};

/** The milliseconds below which a time is not worth showing. */
const BRIEF = 100;
/** In a live list, the most steps that are over, and the most that wait, in a row. */
const MAX_IDLE = 5;

function formatTime(milliseconds: number, isRunning: boolean): string {
  const seconds = Math.floor(milliseconds / 1000);
  if (seconds >= 60) return `${Math.floor(seconds / 60)}m ${seconds % 60}s`;
  if (isRunning) return seconds > 0 ? `${seconds}s` : '';
  return milliseconds < BRIEF ? '' : `${(Math.floor(milliseconds / 100) / 10).toFixed(1)}s`;
}

/** The fainter words after a step's title. */
export function remarkOf({ state, reason, startedAt, endedAt }: Step, now: number): string {
  const { word } = LOOKS[state];
  if (word) return state === 'skipped' && reason ? `${word}: ${reason}` : word;
  return startedAt === undefined ? '' : formatTime((endedAt ?? now) - startedAt, state === 'running');
}

/** All the words that a step that is over may show. */
export const wordsOf = (step: Step): string =>
  [
    `${step.path} (${remarkOf(step, 0)})`,
    ...(step.state === 'failed' ? [...step.output.last().lines, step.error] : []),
  ].join('\n');

function Progress({ done, total }: NonNullable<Step['progress']>): ReactNode {
  const label = total === undefined ? undefined : `${done}/${total}`;
  return (
    <ProgressBar
      value={done}
      max={total}
      label={label}
      width={24 + (label?.length ?? 4)}
      flexShrink={1}
      marginLeft={2}
    />
  );
}

function Failure({ step }: { step: Step }): ReactNode {
  const { lines, earlier } = step.output.last();
  return (
    <>
      {earlier > 0 && <Text color="text.muted">… {earlier} earlier lines</Text>}
      {lines.length > 0 && <Text>{lines.join('\n')}</Text>}
      {step.error && <Text color="error">{step.error}</Text>}
    </>
  );
}

export interface StepViewProps {
  readonly step: Step;
  readonly now: number;
  readonly isOnRail: boolean;
  /** In the live view, how many lines of a running step's output show. */
  readonly outputLines?: number;
  /** It stands alone, with the titles of the steps around it, as in a pipe. */
  readonly isFlat?: boolean;
}

export function StepView({ step, ...props }: StepViewProps): ReactNode {
  const { now, isOnRail, outputLines, isFlat } = props;
  const { state, progress } = step;
  const { mark, color } = LOOKS[state];
  const remark = remarkOf(step, now);
  const isSpinning = state === 'running' && !isFlat;
  const showsChildren = !isFlat && state !== 'waiting' && state !== 'unrun';
  const lines = isSpinning ? step.output.last(outputLines).lines : [];
  return (
    <Marked
      mark={isSpinning ? <Spinner /> : mark}
      color={color}
      label={`${LOOKS[state].word ? 'step' : state}:`}
      rail={isOnRail && RAIL_COLOR}
    >
      <Box>
        <Text color={color === 'text.muted' ? color : undefined} flexShrink={1}>
          {isFlat ? step.path : step.title}
          {remark && <Text color="text.muted"> ({remark})</Text>}
        </Text>
        {isSpinning && progress && <Progress {...progress} />}
      </Box>
      {lines.length > 0 && (
        <Text color="text.muted" wrap="truncate" marginLeft={2}>
          {lines.join('\n')}
        </Text>
      )}
      {showsChildren && <StepList {...props} steps={step.children} isOnRail={false} />}
      {state === 'failed' && <Failure step={step} />}
    </Marked>
  );
}

/** Steps in order. In the live view, long runs of them that are not at work are counted, so that those at work stay in view. */
export function StepList({ steps, ...props }: Omit<StepViewProps, 'step'> & { steps: readonly Step[] }): ReactNode {
  const isLive = props.outputLines !== undefined;
  const beyond = (some: Step[]): Step[] => (isLive && some.length > MAX_IDLE + 1 ? some.slice(MAX_IDLE) : []);
  const over = beyond(steps.filter(({ state }) => state === 'done' || state === 'skipped').reverse());
  const waiting = beyond(steps.filter(({ state }) => state === 'waiting' || state === 'unrun'));
  const hidden = new Set([...over, ...waiting]);
  const count = ({ length }: Step[], word: string): ReactNode =>
    length > 0 && (
      <Marked mark="…" color="text.muted">
        <Text color="text.muted">
          {length} more {word}
        </Text>
      </Marked>
    );
  return (
    <>
      {count(over, 'finished')}
      {steps.map((step, index) => !hidden.has(step) && <StepView key={index} {...props} step={step} />)}
      {count(waiting, 'waiting')}
    </>
  );
}
