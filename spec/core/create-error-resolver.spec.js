import { createErrorResolver, ErrorMessageConfig } from 'error-message-resolver';
import { de, lt } from 'error-message-resolver/locales';
import { expect, test } from 'vitest';

test('a call adds a fallback or options to the bound ones', async () => {
  const explain = createErrorResolver(new ErrorMessageConfig(), { locale: lt });
  const main = async (given) => (await explain(new Error('x'), given)).main;

  expect(await main()).toBe(lt.messages.unknown);
  expect(await main({ locale: undefined })).toBe(lt.messages.unknown);
  expect(await main({ locale: de })).toBe(de.messages.unknown);
  for (const given of ['Mine', Promise.resolve('Mine'), () => 'Mine', { fallback: 'Mine' }]) {
    expect(await main(given)).toBe('Mine');
  }
});

test('a wrong config is refused at once', () => {
  expect(() => createErrorResolver({ defualt: 'x' })).toThrow(/defualt/);
  expect(() => createErrorResolver('de')).toThrow(TypeError);
});
