import { Breadcrumb } from 'tessera-tui/components';
import { renderTest } from 'tessera-tui/testing';

const path = ['home', 'projects', '日本', 'src', 'app.tsx'];

test.each([
  [38, 'home / projects / 日本 / src / app.tsx'],
  [37, 'home / … / 日本 / src / app.tsx'],
  [18, 'home / … / app.tsx'],
  [12, '… / app.tsx'],
  [5, 'app.…'],
])('in %d columns it is "%s"', async (columns, row) => {
  const app = await renderTest(<Breadcrumb items={path} />, { columns: 4, alternateScreen: true });
  await app.resize(columns, 3);
  expect(app.text()).toBe(row);
});

test('keys and clicks activate items, and bring hidden ones into view', async () => {
  const log: string[] = [];
  const app = await renderTest(<Breadcrumb autoFocus items={path} onActivate={(item) => log.push(item)} />, {
    columns: 24,
  });
  await app.click('home');
  await app.press('left', 'enter');
  await app.click('…');
  expect(app.text()).toBe('… / 日本 / src / app.tsx');
  await app.press('enter');
  expect(log).toEqual(['home', 'src', '日本']);
});

test('a new path is selected at its end', async () => {
  const log: number[] = [];
  const onActivate = (_: unknown, index: number): number => log.push(index);
  const app = await renderTest(<Breadcrumb autoFocus items={path} onActivate={onActivate} />);
  await app.press('home');
  await app.rerender(
    <Breadcrumb autoFocus items={[{ label: 'a' }, { label: 'b' }]} separator="/" onActivate={onActivate} />,
  );
  await app.press('enter');
  expect([app.text(), log]).toEqual(['a/b', [1]]);
  await app.rerender(<Breadcrumb autoFocus items={[]} onActivate={onActivate} />);
  await app.press('enter');
  expect([app.text(), log]).toEqual(['', [1]]);
});
