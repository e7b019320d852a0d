import fc from 'fast-check';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { RUNS, tameError, thrown } from '../support/arbitraries.js';
import { ENTRIES, PROPERTIES } from './properties.js';

const mode = vi.hoisted(() => ({ allowsLastResort: false, breaksResolve: false }));

// The last resort would hide a crash behind a valid message, so here it throws.
vi.mock('../../lib/core/last-resort.ts', async (importOriginal) => {
  const { lastResort } = await importOriginal();
  return {
    lastResort() {
      if (mode.allowsLastResort) return lastResort();
      throw new Error('The resolution crashed');
    },
  };
});

vi.mock('../../lib/core/resolve.ts', async (importOriginal) => {
  const { resolve } = await importOriginal();
  return {
    resolve(...args) {
      if (mode.breaksResolve) throw new Error('A mutation');
      return resolve(...args);
    },
  };
});

afterEach(() => Object.assign(mode, { allowsLastResort: false, breaksResolve: false }));

describe.each(Object.entries(ENTRIES))('%s', (_, entry) => {
  describe.each(Object.entries(PROPERTIES))('%s', (_, parts) => {
    test('holds', { timeout: 0 }, () => fc.assert(fc.asyncProperty(entry, ...parts), RUNS));

    test('fails if resolve() always throws', async () => {
      mode.breaksResolve = true;
      const { errorInstance } = await fc.check(fc.asyncProperty(entry, ...parts), {
        ...RUNS,
        endOnFailure: true,
      });
      expect(errorInstance?.message).toBe('The resolution crashed');
    });
  });

  test('a config or options that cannot be read still give a message', { timeout: 0 }, () => {
    mode.allowsLastResort = true;
    const givesAMessage = async ({ resolveErrorMessage }, error, config, options) =>
      void expect((await resolveErrorMessage(error, config(), options())).main).toMatch(/\S/);
    return fc.assert(fc.asyncProperty(entry, tameError, thrown, thrown, givesAMessage), RUNS);
  });
});
