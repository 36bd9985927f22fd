import {
  type Answer,
  type AskOptions,
  askInTurn,
  currentStep,
  type FlowStep,
  type PromptOptions,
  type Question,
  type Receipt,
} from '@tessera/components/prompt-kit';

/** A prompt's `undefined` has ended the flow, so only the one that a step returns at once is left in its answer. */
type StepAnswer<Result> = Result extends PromiseLike<infer Value> ? Exclude<Value, undefined> : Result;

/** What `flow` gives for some steps. */
export type FlowAnswers<Steps> = {
  -readonly [Name in keyof Steps]: Steps[Name] extends (answers: never) => infer Result ? StepAnswer<Result> : never;
};

type Answers = Record<string, unknown>;

/** A question that has been answered. */
interface Asked {
  readonly kind: string;
  readonly answer: Answer<unknown>;
  /** If the default was taken, a new default that follows from a changed answer replaces it. */
  readonly wasDefault: boolean;
  readonly receipt: Receipt | undefined;
}

interface StepState {
  readonly name: string;
  readonly run: (answers: Answers) => unknown;
  /** Its questions in order, also those from before the user went back. */
  readonly asked: Asked[];
  /** How many of them have been answered on the way to where the flow is now. */
  count: number;
  value?: unknown;
}

type Ending = 'done' | 'cancelled' | 'back';

const NEVER = new Promise<never>(() => {});

const isSame = (a: unknown, b: unknown): boolean =>
  Array.isArray(a) && Array.isArray(b) ? a.length === b.length && a.every((each) => b.includes(each)) : Object.is(a, b);

/** One run of a step. The questions that it has answers for already, as after going back within it, are not put again. */
class StepRun implements FlowStep {
  isOver = false;
  isCancelled = false;
  #calls = 0;
  #queue: Promise<unknown> = Promise.resolve();
  #goBack = (): void => {};

  constructor(
    readonly step: StepState,
    readonly hasEarlier: boolean,
    readonly options: PromptOptions,
  ) {}

  async start(answers: Answers): Promise<Ending> {
    const back = new Promise<Ending>((resolve) => {
      this.#goBack = () => resolve('back');
    });
    const finish = async (): Promise<Ending> => {
      try {
        this.step.value = await currentStep.run(this, this.step.run, answers);
      } catch (error) {
        // Code that expected an answer may well fail on `undefined`.
        if (!this.isCancelled) throw error;
      }
      return this.isCancelled ? 'cancelled' : 'done';
    };
    try {
      return await Promise.race([back, finish()]);
    } finally {
      this.isOver = true;
    }
  }

  readonly ask = <Value>(question: Question<Value>, options: AskOptions): Promise<Value | undefined> => {
    const value = this.#queue.then(() => this.#put(question, options));
    this.#queue = value.catch(() => {});
    return value;
  };

  async #put<Value>(question: Question<Value>, options: AskOptions): Promise<Value | undefined> {
    if (this.isCancelled) return undefined;
    const { step } = this;
    const index = this.#calls++;
    const old = step.asked[index]?.kind === question.kind ? step.asked[index] : undefined;
    if (old && index < step.count) return old.answer.value as Value;
    step.count = index;
    const earlier = old?.wasDefault && question.defaultValue !== undefined ? undefined : (old?.answer as Answer<Value>);
    const place = { earlier, canGoBack: this.hasEarlier || index > 0 };
    const outcome = await askInTurn(question, { ...this.options, ...options }, place);
    if (outcome.kind === 'back') {
      this.#goBack();
      // The step is left where it is. Given `undefined`, it would take going back for cancelling.
      return NEVER;
    }
    this.isCancelled = outcome.kind === 'cancelled';
    if (outcome.kind === 'cancelled') return undefined;
    const { answer, receipt } = outcome;
    step.asked[index] = {
      kind: question.kind,
      answer,
      receipt,
      wasDefault: isSame(answer.value, question.defaultValue),
    };
    step.count = index + 1;
    return answer.value;
  }
}

const answersOf = (steps: readonly StepState[]): Answers =>
  Object.fromEntries(steps.map(({ name, value }) => [name, value]));

async function runSteps(steps: StepState[], options: PromptOptions): Promise<Answers | undefined> {
  const hasAnswers = ({ count }: StepState): boolean => count > 0;
  for (let at = 0; at < steps.length; ) {
    if (options.signal?.aborted) return undefined;
    const before = steps.slice(0, at);
    const ending = await new StepRun(steps[at], before.some(hasAnswers), options).start(answersOf(before));
    if (ending === 'cancelled') return undefined;
    if (ending === 'done') at++;
    else {
      at = steps.findLastIndex(hasAnswers);
      steps[at].asked[--steps[at].count].receipt?.erase();
    }
  }
  return answersOf(steps);
}

/** The questions of a flow within a step are that step's, so going back leads through both flows as through one. */
async function runWithin(outer: FlowStep, steps: StepState[]): Promise<Answers | undefined> {
  for (const [at, step] of steps.entries()) {
    step.value = await step.run(answersOf(steps.slice(0, at)));
    if (outer.isCancelled) return undefined;
  }
  return answersOf(steps);
}

/**
 * Runs steps in order and gives their answers by name, or `undefined` if a question is cancelled. Each step gets the
 * earlier answers, and is skipped by returning `undefined`. Shift+Tab goes back. `options` hold for all the questions.
 */
export function flow<Known, Steps>(
  steps: Steps & {
    readonly [Name in keyof Known]: (
      answers: NoInfer<{ [Each in keyof Known]: StepAnswer<Known[Each]> }>,
    ) => Known[Name];
  },
  options: PromptOptions = {},
): Promise<FlowAnswers<Steps> | undefined> {
  const states = Object.entries(steps as Record<string, StepState['run']>).map(([name, run]): StepState => {
    if (typeof run !== 'function')
      throw new TypeError(`The step "${name}" must be a function, such as () => prompt('Name?').`);
    return { name, run, asked: [], count: 0 };
  });
  const outer = currentStep.getStore();
  const answers = outer && !outer.isOver ? runWithin(outer, states) : runSteps(states, options);
  return answers as Promise<FlowAnswers<Steps> | undefined>;
}
