// Every built-in action has words for KeyHelp. The source is read, as some actions only hold in rare states.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseSync } from '@swc/core';

function* objectsIn(node) {
  if (typeof node !== 'object' || node === null) return;
  if (node.type === 'ObjectExpression') yield node;
  for (const child of Object.values(node)) yield* objectsIn(child);
}

/** Whether an expression always gives words. A variable or a call may give `undefined`. */
const isWords = (node) =>
  (node?.type === 'StringLiteral' && node.value !== '') ||
  node?.type === 'TemplateLiteral' ||
  (node?.type === 'ConditionalExpression' && isWords(node.consequent) && isWords(node.alternate));

/** The objects with `keys` and `run` in some source, each with its first key and whether it is labelled. */
function actionsIn(source, tsx = false) {
  return [...objectsIn(parseSync(source, { syntax: 'typescript', tsx }))]
    .map(
      ({ properties }) => new Map(properties.map((each) => [(each.key ?? each).value, each.key ? each.value : each])),
    )
    .filter((fields) => fields.has('keys') && fields.has('run'))
    .map((fields) => {
      const keys = fields.get('keys');
      // A helper that makes actions passes on a label that its type requires.
      const isRequired = fields.get('label')?.value === 'label' && /\blabel: string[,)]/.test(source);
      const isLabelled = fields.has('description') || isWords(fields.get('label')) || isRequired;
      return { key: (keys.elements?.[0]?.expression ?? keys).value, isLabelled };
    });
}

test.each([
  ["{ keys: 'a', run() {} }", false],
  ["{ keys: 'a', label, run }", false],
  ["(label: string) => ({ keys: 'a', label, run })", true],
  ["{ keys: ['a'], label: isOpen ? 'close' : undefined, run }", false],
  ["{ keys: 'a', label: isOpen ? 'close' : 'open', run }", true],
  ["{ keys: 'a', description: 'open', run: () => {} }", true],
])('%s is labelled: %s', (action, isLabelled) => {
  expect(actionsIn(`useKeymap({ x: ${action} })`)).toEqual([{ key: 'a', isLabelled }]);
});

test('every built-in action has a label that always holds, or a description', () => {
  // These make the app's own actions, from what it gives them.
  const FOR_THE_APP = /(use-command|bus)\.ts$/;
  const actions = readdirSync('packages')
    .map((name) => join('packages', name, 'src'))
    .flatMap((folder) => readdirSync(folder, { recursive: true }).map((file) => join(folder, file)))
    .filter((file) => /(?<!\.test|\.stories)\.tsx?$/.test(file) && !FOR_THE_APP.test(file))
    .map((file) => [file, readFileSync(file, 'utf8')])
    .filter(([, source]) => /useKeymap|KeyAction/.test(source))
    .flatMap(([file, source]) => actionsIn(source, file.endsWith('x')).map((action) => ({ file, ...action })));
  expect(actions.length).toBeGreaterThan(100);
  expect(actions.filter(({ isLabelled }) => !isLabelled).map(({ file, key }) => `${file}: ${key}`)).toEqual([]);
});
