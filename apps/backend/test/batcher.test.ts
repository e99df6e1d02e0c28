import { setImmediate as nextTurn } from 'node:timers/promises';

import fc from 'fast-check';
import { expect, test } from 'vitest';

import { Batcher } from '../src/taps/batcher.js';

const numbers = (count: number) => Array.from({ length: count }, (_, index) => index);

test('however calls arrive, each gets its own answer, and those of one key keep their order in separate batches', async () => {
  const waves = fc.array(fc.array(fc.nat(60), { maxLength: 90, size: 'max' }), { maxLength: 6 });
  await fc.assert(
    fc.asyncProperty(waves, async (keysByWave) => {
      const batches: { key: number; place: number }[][] = [];
      const batcher = new Batcher<{ key: number; place: number }, number>(
        async (batch) => (batches.push(batch), await nextTurn(), batch.map(({ place }) => place)),
        ({ key }) => `${key}`,
      );
      const answers: Promise<number | undefined>[] = [];
      for (const keys of keysByWave) {
        for (const key of keys) answers.push(batcher.add({ key, place: answers.length }));
        await nextTurn();
      }

      expect(await Promise.all(answers)).toEqual(numbers(answers.length));
      for (const batch of batches) expect(new Set(batch.map(({ key }) => key)).size).toBe(batch.length);
      const byKey = batches.flat().toSorted((a, b) => a.key - b.key);
      expect(byKey).toEqual(byKey.toSorted((a, b) => a.key - b.key || a.place - b.place));
      expect(byKey).toHaveLength(answers.length);
    }),
    { numRuns: 40 },
  );
});

test.each([
  [1, [1]],
  [32, [32]],
  [200, [100, 100]],
  [1200, [500, 500, 200]],
])('%i calls at once go in batches of %j, the first before any timer', async (count, expected) => {
  const sizes: number[] = [];
  const batcher = new Batcher<number, number>((batch) => (sizes.push(batch.length), Promise.resolve(batch)));
  const answers = Promise.all(numbers(count).map((number) => batcher.add(number)));
  await new Promise((resolve) => process.nextTick(resolve));
  expect(sizes[0]).toBe(expected[0]);
  await answers;
  expect(sizes).toEqual(expected);
});
