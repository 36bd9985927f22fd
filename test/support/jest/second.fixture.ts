test('finds neither', () => expect([globalThis.hasEnded, process.env.LEFT]).toEqual([true, undefined]));
