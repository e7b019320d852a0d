// @vitest-environment jsdom
import { QueryClient, useQuery } from '@tanstack/react-query';
import { act, cleanup, fireEvent, render, renderHook, waitFor } from '@testing-library/react';
import {
  createErrorResolver,
  ErrorMessageConfig,
  resolveErrorMessage,
  resolveErrorMessageSync,
} from 'error-message-resolver';
import { de, lt } from 'error-message-resolver/locales';
import {
  applyFieldErrors,
  createErrorMessageHook,
  ErrorMessageProvider,
  useErrorMessage,
} from 'error-message-resolver/react';
import { Activity, createElement as h, StrictMode } from 'react';
import { renderToString } from 'react-dom/server';
import { get, useFieldArray, useForm } from 'react-hook-form';
import { afterEach, expect, test, vi } from 'vitest';
import { deferredConfig } from '../support/deferred.js';
import { answered } from '../support/errors.js';
import { useServer } from '../support/server.js';

const server = useServer();
globalThis.IS_REACT_ACT_ENVIRONMENT = true;
afterEach(cleanup);

test('gives the sync result, then the async one, and never that of an earlier error', async () => {
  const { config, release } = deferredConfig();
  const seen = [];
  const { rerender } = renderHook(
    (error) => seen.push(useErrorMessage(error, config, { scopes: [] })?.main ?? null),
    { initialProps: null, wrapper: StrictMode },
  );

  rerender('first');
  rerender('second');
  await act(() => release('first'));
  await act(() => release('second'));
  rerender('third');
  rerender(null);
  expect(seen.filter((main, at) => main !== seen[at - 1])).toEqual([
    null,
    'sync first',
    'sync second',
    'async second',
    'sync third',
    null,
  ]);
});

test('a config built during render does not loop', async () => {
  let renders = 0;
  const { result } = renderHook(
    () => (
      renders++,
      useErrorMessage('x', ErrorMessageConfig.from({ default: async () => 'Later' }))
    ),
  );
  await waitFor(() => expect(result.current.main).toBe('Later'));
  await act(() => new Promise((resolve) => setTimeout(resolve, 50)));
  expect(renders).toBeLessThan(5);
});

test('an error built during render does not loop', async () => {
  let renders = 0;
  renderHook(
    () => (renders++, useErrorMessage(new Error('x'), null, { fallback: async () => 'Later' })),
  );
  for (let round = 0; round < 10; round++)
    await act(() => new Promise((resolve) => setTimeout(resolve, 5)));
  expect(renders).toBeLessThan(5);
});

test('each of many errors gets its async result', async () => {
  const { result, rerender } = renderHook(
    (error) => useErrorMessage(error, null, { fallback: async (text) => text }),
    { initialProps: null },
  );
  for (const error of ['a', 'b', 'c', 'd', 'e']) {
    rerender(error);
    await waitFor(() => expect(result.current.main).toBe(error));
  }
});

test('an inline fallback function follows its props', () => {
  const { result, rerender } = renderHook(
    (name) => useErrorMessage('x', null, { fallback: () => `No ${name}` }),
    { initialProps: 'A' },
  );
  rerender('B');
  expect(result.current.main).toBe('No B');
});

test("renders on the server with the provider's config", () => {
  const Page = () => useErrorMessage('x').main;
  expect(
    renderToString(
      h(ErrorMessageProvider, { config: ErrorMessageConfig.from({ default: 'Ours' }) }, h(Page)),
    ),
  ).toBe('Ours');
});

test('reads the Response that a TanStack query threw', async () => {
  const url = server.url({ status: 409, body: { message: 'That is taken.' } });
  const client = new QueryClient();
  const query = {
    queryKey: ['a'],
    retry: false,
    queryFn: async () => Promise.reject(await fetch(url)),
  };
  const { result } = renderHook(() => useErrorMessage(useQuery(query, client).error));
  await waitFor(() => expect(result.current?.main).toBe('That is taken.'));
});

test('React Hook Form: errors land on inputs, and one for a missing field does not block the next submit', async () => {
  const url = server.url({
    status: 422,
    body: {
      errors: {
        email: ['Taken.'],
        'address.zip': ['Unknown.'],
        'items[1].qty': ['Too many.'],
        coupon: ['Has run out.'],
      },
    },
  });
  const save = vi.fn().mockImplementationOnce(async () => Promise.reject(await fetch(url)));
  function Form() {
    const { control, register, handleSubmit, setError, formState } = useForm({
      defaultValues: { items: [{ qty: 1 }, { qty: 9 }] },
    });
    const rows = useFieldArray({ control, name: 'items' }).fields.map((_, at) => `items.${at}.qty`);
    const onSubmit = handleSubmit(async () => {
      try {
        await save();
      } catch (error) {
        applyFieldErrors(await resolveErrorMessage(error), setError, [
          'email',
          'address',
          'items.*.qty',
        ]);
      }
    });
    const input = (name) =>
      h('label', { key: name }, h('input', register(name)), get(formState.errors, name)?.message);
    return h(
      'form',
      { onSubmit },
      ['email', 'address.zip', ...rows].map(input),
      h('p', null, formState.errors.root?.server.message),
    );
  }
  const { container } = render(h(Form));
  const shown = () => [...container.querySelectorAll('label, p')].map((node) => node.textContent);

  fireEvent.submit(container.firstChild);
  await waitFor(() =>
    expect(shown()).toEqual(['Taken.', 'Unknown.', '', 'Too many.', 'Discount code: Has run out.']),
  );
  fireEvent.submit(container.firstChild);
  await waitFor(() => expect(shown().join('')).toBe(''));
  expect(save).toHaveBeenCalledTimes(2);
});

test.each([
  ['all placed', answered(422, { errors: { a: ['Too short.'] } }), undefined, { a: 'Too short.' }],
  [
    'a form-level error',
    answered(422, { errors: { a: ['Too short.'], base: ['Closed now.'] } }),
    ['a'],
    { a: 'Too short.', 'root.server': 'Closed now.' },
  ],
  [
    'a text that two fields share',
    answered(422, { errors: { a: ['Not today.'], bee: ['Not today.'] } }),
    ['a'],
    { a: 'Not today.', 'root.server': 'Bee: Not today.' },
  ],
  [
    'no fields',
    answered(409, { message: 'Too late.' }, { 'x-request-id': 'r' }),
    ['a'],
    { 'root.server': 'Too late.\nReference: r' },
  ],
  ['a cancellation', new DOMException('', 'AbortError'), ['a'], {}],
])('applyFieldErrors with %s', (_, error, known, expected) => {
  const errors = {};
  applyFieldErrors(
    resolveErrorMessageSync(error),
    (name, { message }) => (errors[name] = message),
    known,
  );
  expect(errors).toEqual(expected);
});

test('the message follows a translator whose language changed, on the next render', () => {
  let text = 'Not here.';
  const config = ErrorMessageConfig.from({ translator: () => text });
  const error = answered(404);
  const { result, rerender } = renderHook(() => useErrorMessage(error, config));
  const before = result.current;
  rerender();
  expect(result.current).toBe(before);
  text = 'Nerasta.';
  rerender();
  expect(result.current.main).toBe('Nerasta.');
});

test("options in the config's place leave the provider's config in force", () => {
  const config = ErrorMessageConfig.from({ http: { errorData: { a_b: 'Ours.' } } });
  const body = { code: 'a_b' };
  const Page = () => useErrorMessage(body, { asBody: true }).main;
  expect(renderToString(h(ErrorMessageProvider, { config }, h(Page)))).toBe('Ours.');
});

const pause = (ms = 20) => act(() => new Promise((resolve) => setTimeout(resolve, ms)));

test('follows an async text that changes, and tells the listener once', async () => {
  let text = 'Not here.';
  const onResolve = vi.fn();
  const config = ErrorMessageConfig.from({ translator: async () => text, onResolve });
  const error = answered(404);
  const { result, rerender } = renderHook(() => useErrorMessage(error, config), {
    wrapper: StrictMode,
  });
  for (text of ['Not here.', 'Nerasta.', 'Nicht da.', 'Pas ici.']) {
    rerender();
    await waitFor(() => expect(result.current.main).toBe(text));
  }
  expect(onResolve).toHaveBeenCalledOnce();
});

test('a slow text does not replace a newer one', async () => {
  let answer = new Promise((resolve) => setTimeout(resolve, 30, 'Old.'));
  const config = ErrorMessageConfig.from({ default: () => answer });
  const { result, rerender } = renderHook(() => useErrorMessage('x', config));
  await pause(0);
  answer = Promise.resolve('New.');
  rerender();
  await pause(60);
  expect(result.current.main).toBe('New.');
});

test('an async text that differs each time does not loop', async () => {
  let count = 0;
  let renders = 0;
  const config = ErrorMessageConfig.from({ default: async () => `Try ${++count}.` });
  renderHook(() => (renders++, useErrorMessage('x', config)));
  for (let round = 0; round < 5; round++) await pause(5);
  expect(renders).toBe(2);
});

test('a hook from a resolver gives null, then its answer, and never that of an earlier error', async () => {
  const { config, release, onResolve } = deferredConfig();
  const useMessage = createErrorMessageHook(createErrorResolver(config));
  const seen = [];
  const { rerender } = renderHook(
    (error) => seen.push(useMessage(error, { scopes: [] })?.main ?? null),
    { initialProps: 'first', wrapper: StrictMode },
  );
  rerender('second');
  rerender('second');
  await act(() => release('second'));
  await act(() => release('first'));
  rerender('third');
  rerender(null);
  await act(() => release('third'));
  expect(seen.filter((main, at) => main !== seen[at - 1])).toEqual([null, 'async second', null]);
  expect(onResolve.mock.calls.map(([, error]) => error)).toEqual(['second', 'first', 'third']);
});

test('a hook from a resolver follows its options, with no gap between the texts', async () => {
  const useMessage = createErrorMessageHook(createErrorResolver());
  const { result, rerender } = renderHook((name) => useMessage('x', { fallback: () => name }), {
    initialProps: 'A',
  });
  await waitFor(() => expect(result.current?.main).toBe('A'));
  rerender('B');
  expect(result.current.main).toBe('A');
  await waitFor(() => expect(result.current.main).toBe('B'));
});

test('a hook from a resolver does not loop on an error built during render', async () => {
  const useMessage = createErrorMessageHook(createErrorResolver());
  let renders = 0;
  renderHook(() => (renders++, useMessage(new Error('x'))));
  for (let round = 0; round < 10; round++) await pause(5);
  expect(renders).toBeLessThan(5);
});

test('a hook from a resolver has its message after its tree was hidden', async () => {
  const { config, release } = deferredConfig();
  const useMessage = createErrorMessageHook(createErrorResolver(config));
  const Page = () => useMessage('x')?.main;
  const inMode = (mode) => h(Activity, { mode }, h(Page));
  const { container, rerender } = render(inMode('visible'));
  for (const mode of ['hidden', 'visible']) {
    rerender(inMode(mode));
    await act(() => release('x'));
  }
  expect(container.textContent).toBe('async x');
});

test.each([
  ['the hook', (config) => (error, options) => useErrorMessage(error, config, options)],
  ['a hook from a resolver', (config) => createErrorMessageHook(createErrorResolver(config))],
])('%s follows the language option', async (_, hookFor) => {
  const useMessage = hookFor(new ErrorMessageConfig().setLocales([de, lt]).setLanguage(() => 'de'));
  const error = answered(404);
  const { result, rerender } = renderHook((language) => useMessage(error, { language }));
  await waitFor(() => expect(result.current?.main).toBe(de.messages.not_found));
  rerender(['lt-LT', 'de']);
  await waitFor(() => expect(result.current.main).toBe(lt.messages.not_found));
});

test("the hook follows the config's language, on the server too", () => {
  let language = 'de';
  const config = new ErrorMessageConfig().setLocales([de, lt]).setLanguage(() => language);
  const { result, rerender } = renderHook(() => useErrorMessage('x', config));
  language = 'lt';
  rerender();
  expect(result.current.main).toBe(lt.messages.unknown);

  const Text = (options) => useErrorMessage('x', options).main;
  const page = (props) => renderToString(h(ErrorMessageProvider, { config }, h(Text, props)));
  expect([page({ language: 'de' }), page()]).toEqual([de.messages.unknown, lt.messages.unknown]);
});
