// It is never run: `npm run typecheck` fails if a result's type is not inferred as it says here.
import { flow, prompt, tasks } from './index.js';

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
declare function expectType<Wanted>(): <Actual>(
  value: Actual,
  ...proof: Same<Wanted, Actual> extends true ? [] : [never]
) => void;

expectType<'a' | 'b' | undefined>()(await prompt.select('', ['a', { value: 'b', hint: '' }]));
expectType<1 | 2 | undefined>()(await prompt.select('', [1, 2], { defaultValue: 2 }));
expectType<('a' | 'b' | 'c')[] | undefined>()(
  await prompt.multiselect('', ['a', { label: '', choices: ['b', { value: 'c' }] }]),
);
expectType<string | undefined>()(await prompt.autocomplete('', (query) => [query]));
expectType<{ id: number } | undefined>()(
  await prompt.autocomplete('', async (query) => [{ value: { id: 1 }, label: query }]),
);
expectType<number | undefined>()(
  await prompt.autocomplete('', async () => [1, 2].map((value) => ({ value, label: '' }))),
);
// @ts-expect-error The default is no choice.
await prompt.select('', ['a'], { defaultValue: 'b' });

const answers = await flow({
  name: () => prompt(''),
  parts: () => prompt.multiselect('', ['db', 'cache']),
  port: ({ parts, name }) => {
    expectType<('db' | 'cache')[]>()(parts);
    expectType<string>()(name);
    return prompt.number('');
  },
  engine: ({ parts }: { parts: string[] }) => (parts.length > 0 ? prompt.select('', ['x', 'y']) : undefined),
  file: ({ engine }) => {
    expectType<'x' | 'y' | undefined>()(engine);
    return engine && prompt.path('');
  },
});
expectType<
  | { name: string; parts: ('db' | 'cache')[]; port: number; engine: 'x' | 'y' | undefined; file: string | undefined }
  | undefined
>()(answers);

const [count, word] = await tasks([
  { title: '', run: async (task) => Number(task.signal.aborted) },
  { title: '', run: () => String(), skip: true },
]);
expectType<number>()(count);
expectType<string | undefined>()(word);
