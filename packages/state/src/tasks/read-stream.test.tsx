import { Readable } from 'node:stream';
import fc from 'fast-check';
import { Sub, testProgram, useStream } from 'tessera-tui/state';
import { renderTest } from 'tessera-tui/testing';
import { runs } from '../../../../test/support/runs.js';

async function* generate(chunks) {
  yield* chunks;
}
const KINDS = {
  'an async generator': generate,
  'a generator': function* (chunks) {
    yield* chunks;
  },
  'a Node stream': (chunks) => Readable.from(chunks),
  'a web stream': (chunks) => ReadableStream.from(chunks),
  'a reader alone': (chunks) => ({ getReader: () => ReadableStream.from(chunks).getReader() }),
};
const END = { isEnd: true };

/** What a reducer and a program get of the chunks. */
async function arrivals(open, chunks, bytes) {
  let stream;
  function Reader() {
    stream = useStream(() => open(chunks), [], { initial: [], reduce: (all, chunk) => [...all, chunk], bytes });
  }
  const app = await renderTest(<Reader />);
  await app.waitFor(() => stream.status === 'done');
  await app.unmount();
  const driver = testProgram({
    init: [],
    update: (all, { chunk }) => [...all, chunk],
    subscriptions: () => [
      Sub.source(
        'key',
        async () => open([...chunks, END]),
        (chunk) => ({ chunk }),
        { bytes },
      ),
    ],
  });
  await driver.waitFor((all) => all.at(-1) === END);
  expect(driver.model.slice(0, -1)).toEqual(stream.data);
  return stream.data;
}

describe.each(Object.entries(KINDS))('from %s', (_name, open) => {
  test('every chunk arrives as it was', async () => {
    const chunk = fc.oneof(
      fc.constantFrom('', '\ud83d', '\ude00', 0, false, new ArrayBuffer(1), new DataView(new ArrayBuffer(1))),
      fc.oneof(fc.string(), fc.float32Array(), fc.int8Array(), fc.uint8ClampedArray()),
    );
    const property = fc.asyncProperty(fc.array(chunk), fc.boolean(), async (others, bytes) => {
      const chunks = bytes ? [Buffer.of(0xff), ...others, new Uint8Array()] : others;
      const arrived = await arrivals(open, chunks, bytes);
      expect(arrived.map((each, index) => each === chunks[index])).toEqual(chunks.map(() => true));
    });
    await fc.assert(property, runs(10));
  });

  test('bytes are text: whole where they are cut, empty where they are, and marked where they are broken', async () => {
    const word = Buffer.from('語');
    const chunks = [word.subarray(0, 1), word.subarray(1), new Uint8Array(), word.subarray(0, 2), 'x'];
    expect(await arrivals(open, chunks, false)).toEqual(['語', '', '\ufffd', 'x']);
  });
});
