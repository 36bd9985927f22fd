import { type Drawing, PixelCanvas, type PixelCanvasProps } from 'tessera-tui/graphics';
import { renderTest } from 'tessera-tui/testing';

async function rows(draw: PixelCanvasProps['draw'], props?: Partial<PixelCanvasProps>): Promise<string[]> {
  const app = await renderTest(<PixelCanvas draw={draw} marker="half-block" width={7} height={4} {...props} />);
  return app.text().split('\n');
}

test('a rectangle, as an outline and filled', async () => {
  expect(await rows((drawing) => drawing.rect(0, 0, 3, 3))).toEqual(['█▀▀█', '█▄▄█']);
  expect(await rows((drawing) => drawing.rect(3, 3, 0, 0, { fill: true }))).toEqual(['████', '████']);
});

test('a circle, as an outline and filled', async () => {
  expect(await rows((drawing) => drawing.circle(3, 3, 3))).toEqual([' ▄▀▀▀▄', '█     █', '▀▄   ▄▀', '  ▀▀▀']);
  expect(await rows((drawing) => drawing.circle(3, 3, 3, { fill: true }))).toEqual([
    ' ▄███▄',
    '███████',
    '▀█████▀',
    '  ▀▀▀',
  ]);
});

test('a polygon is closed, and a polyline is not', async () => {
  const corners = [
    [0, 0],
    [0, 3],
    [3, 3],
  ] as const;
  expect(await rows((drawing) => drawing.polyline(corners))).toEqual(['█', '█▄▄▄']);
  expect(await rows((drawing) => drawing.polygon(corners))).toEqual(['█▄', '█▄█▄']);
});

test('with bounds, y grows upwards, and text lies over the dots', async () => {
  const draw = (drawing: Drawing): void => {
    drawing.text(1, 1, 'x');
    drawing.line(-1, -1, 1, 1);
  };
  expect(await rows(draw, { marker: 'braille', width: 4, height: 2, xBounds: [-1, 1], yBounds: [-1, 1] })).toEqual([
    '  ⡠x',
    '⡠⠊',
  ]);
});

test('shapes that are huge or not finite, and a canvas without room, do no harm', async () => {
  const draw = (drawing: Drawing): void => {
    for (const bad of [Number.NaN, Number.POSITIVE_INFINITY]) {
      drawing.line(0, 0, bad, 0);
      drawing.rect(0, 0, 3, bad, { fill: true });
      drawing.circle(1, 1, bad, { fill: true });
      drawing.text(bad, 0, 'x');
    }
    drawing.circle(0, 0, 1e15);
    drawing.point(0, 1);
  };
  expect(await rows(draw)).toEqual(['▄']);
  expect(await rows(draw, { width: 0, height: 0 })).toEqual(['']);
  expect(await rows(draw, { width: 1, height: 1, xBounds: [2, 2] })).toEqual(['']);
});

test('it is drawn again for a new size, in its colours', async () => {
  const draw = (drawing: Drawing): void => drawing.point(drawing.width - 1, 0, { color: 'red' });
  const app = await renderTest(<PixelCanvas draw={draw} />, { columns: 3, alternateScreen: true });
  await app.resize(5, 24);
  expect([app.text(), app.cell(4, 0).color]).toEqual(['    ⠈', 'red']);
});
