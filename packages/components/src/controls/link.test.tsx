import { Link } from 'tessera-tui/components';
import { renderTest } from 'tessera-tui/testing';

const href = 'https://example.com';

test('it is a link of the terminal, and Enter and a click press it', async () => {
  const log: string[] = [];
  const app = await renderTest(
    <Link href={href} onPress={() => log.push('open')}>
      Docs
    </Link>,
  );
  expect(app.writes().join('')).toContain(`;${href}`);
  await app.press('tab', 'enter');
  await app.click('Docs');
  expect([log, app.clipboard(), app.cell(0, 0).inverse]).toEqual([['open', 'open'], '', true]);
});

test('without onPress it copies the address, and says so until the focus leaves', async () => {
  const app = await renderTest(
    <>
      <Link href={href} autoFocus />
      <Link>Next</Link>
    </>,
  );
  await app.press('enter');
  expect([app.lines()[0], app.clipboard()]).toEqual([`${href} copied`, href]);
  await app.press('tab');
  expect(app.lines()[0]).toBe(href);
});

test('disabled, it leads nowhere', async () => {
  const app = await renderTest(
    <Link href={href} disabled>
      Docs
    </Link>,
  );
  await app.click('Docs');
  expect(app.clipboard()).toBe('');
  expect(app.writes().join('')).not.toContain(href);
});
