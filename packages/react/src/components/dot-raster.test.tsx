import { Canvas, DotRaster } from 'tessera-tui';
import { renderTest, type TestApp } from 'tessera-tui/testing';

const show = (raster: DotRaster): Promise<TestApp> =>
  renderTest(<Canvas height={raster.rows} paint={(surface) => raster.paint(surface)} />);

test('a line is clipped, however far it runs, and dots outside are dropped', async () => {
  const raster = new DotRaster('braille', 3, 1);
  raster.line(-1e12, -1e12, 1e12, 1e12);
  for (const x of [-1, 6, Number.NaN]) raster.set(x, 0);
  expect((await show(raster)).text()).toBe('⠑⢄');
});

test('the two halves of a cell keep their own colours', async () => {
  const raster = new DotRaster('half-block', 3, 1);
  raster.line(0, 0, 1, 0, 'red');
  raster.set(0, 1, 'red');
  raster.line(1, 1, 2, 1, 'blue');
  const app = await show(raster);
  expect(app.text()).toBe('█▀▄');
  expect(app.cell(1, 0)).toMatchObject({ color: 'red', backgroundColor: 'blue' });
});
