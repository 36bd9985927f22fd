import { SessionProvider } from 'tessera-tui/serve';
import { renderTest } from 'tessera-tui/testing';
import { Board } from './board.js';
import { createBoard, SAMPLE_CARDS } from './shared-board.js';

test("users share the cards, and each keeps their own selection while the others' changes come", async () => {
  const board = createBoard(SAMPLE_CARDS);
  const join = (user) =>
    renderTest(
      <SessionProvider session={{ transport: 'ssh', user }}>
        <Board board={board} />
      </SessionProvider>,
      { columns: 110, rows: 10 },
    );
  const [ops, dev] = [await join('ops'), await join('dev')];
  const shown = async (app) => {
    await app.advance(100);
    return app.lines().join('\n');
  };
  await dev.press('down');
  await ops.press('>');
  await ops.type('aTidy up');
  await ops.press('enter');
  expect(await shown(dev)).toMatch(
    /● ops ● dev \(you\).*› Try it on a slow line.*Write the release notes +ops.*Tidy up +ops/s,
  );

  // Both remove the same card, and no other goes with it.
  await ops.press('left', 'up');
  await ops.press('x');
  await dev.press('x');
  expect(SAMPLE_CARDS.filter(({ title }) => !board.cards.value.some((card) => card.title === title))).toEqual([
    SAMPLE_CARDS[1],
  ]);
  await ops.press('q');
  expect(await shown(dev)).toContain('1 here');
});
