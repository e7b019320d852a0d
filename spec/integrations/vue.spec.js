// @vitest-environment jsdom
import {
  createErrorResolver,
  ErrorMessage,
  ErrorMessageConfig,
  resolveErrorMessage,
} from 'error-message-resolver';
import {
  applyFieldErrors,
  createErrorMessageHook,
  errorMessagePlugin,
  useErrorMessage,
} from 'error-message-resolver/vue';
import { de, lt } from 'error-message-resolver/locales';
import { createPinia, defineStore } from 'pinia';
import { useForm } from 'vee-validate';
import { expect, test, vi } from 'vitest';
import {
  computed,
  createApp,
  createSSRApp,
  h,
  nextTick,
  reactive,
  ref,
  shallowRef,
  Suspense,
} from 'vue';
import { renderToString } from 'vue/server-renderer';
import { answered } from '../support/errors.js';
import { deferredConfig } from '../support/deferred.js';

test('gives the sync result, then the async one, and never that of an earlier error', async () => {
  const { config, release, onResolve } = deferredConfig();
  const error = ref(null);
  const message = useErrorMessage(error, config);
  expect(message.value).toBe(null);

  error.value = 'first';
  expect(message.value).toBeInstanceOf(ErrorMessage);
  await nextTick();
  error.value = 'second';
  await nextTick();
  await release('first');
  expect(message.value.main).toBe('sync second');
  await release('second');
  expect(message.value.main).toBe('async second');
  expect(onResolve.mock.calls.map(([, thrown]) => thrown)).toEqual(['first', 'second']);

  error.value = null;
  expect(message.value).toBe(null);
});

test('follows getters, and reads a Response held in a ref', async () => {
  const locale = ref(de);
  const message = useErrorMessage(
    () => 'x',
    null,
    () => ({ locale: locale.value }),
  );
  locale.value = lt;
  expect(message.value.main).toBe(lt.messages.unknown);

  const read = useErrorMessage(ref(Response.json({ message: 'That is taken.' }, { status: 409 })));
  await vi.waitFor(() => expect(read.value.main).toBe('That is taken.'));
});

test('clearing a field is reactive', () => {
  const message = useErrorMessage(() => answered(422, { errors: { a: ['Too short.'] } }));
  const hasError = computed(() => message.value.fields.has('a'));
  expect(hasError.value).toBe(true);
  message.value.fields.clear('a');
  expect(hasError.value).toBe(false);
});

test("renders on the server with each app's own config", async () => {
  const page = {
    setup: () =>
      (
        (message) => () =>
          h('p', message.value.main)
      )(useErrorMessage(() => 'x')),
  };
  const render = (text) =>
    renderToString(
      createSSRApp(page).use(errorMessagePlugin, ErrorMessageConfig.from({ default: text })),
    );
  expect(await Promise.all([render('A'), render('B')])).toEqual(['<p>A</p>', '<p>B</p>']);
});

test('an async setup renders the sync result first, and the async one once mounted', async () => {
  const config = ErrorMessageConfig.from({ custom: async () => 'Later', default: 'Now' });
  const seen = [];
  const page = {
    async setup() {
      const message = useErrorMessage(() => 'x', config);
      await new Promise((resolve) => setTimeout(resolve, 10));
      return () => h('p', (seen.push(message.value.main), message.value.main));
    },
  };
  const root = document.createElement('div');
  const shell = { render: () => h(Suspense, () => h(page)) };
  root.innerHTML = await renderToString(createSSRApp(shell));
  createSSRApp(shell).mount(root);
  await vi.waitFor(() => expect(seen).toEqual(['Now', 'Now', 'Later']));
});

test('vee-validate: errors land on inputs, and one for a missing field does not block the next submit', async () => {
  const FIELDS = ['email', 'address.zip', 'items[1].qty'];
  const error = answered(422, {
    errors: {
      email: ['Taken.'],
      'address.zip': ['Unknown.'],
      'items.1.qty': ['Too many.'],
      coupon: ['Has run out.'],
    },
  });
  const save = vi.fn().mockRejectedValueOnce(error);
  const root = document.createElement('div');
  let submit;
  createApp({
    setup() {
      const form = useForm({
        initialValues: { email: '', address: { zip: '' }, items: [{ qty: 1 }, { qty: 9 }] },
      });
      const models = FIELDS.map((name) => form.defineField(name)[0]);
      const formError = ref('');
      const setError = (name, { message }) =>
        name === 'root.server' ? (formError.value = message) : form.setFieldError(name, message);
      submit = form.handleSubmit(async () => {
        try {
          await save();
        } catch (thrown) {
          applyFieldErrors(await resolveErrorMessage(thrown), setError, [
            'email',
            'address.zip',
            'items.*.qty',
          ]);
        }
      });
      return () => [
        ...FIELDS.map((name, at) =>
          h('label', [h('input', { value: models[at].value }), form.errors.value[name]]),
        ),
        h('p', formError.value),
      ];
    },
  }).mount(root);

  await submit();
  await nextTick();
  expect([...root.querySelectorAll('label, p')].map((node) => node.textContent)).toEqual([
    'Taken.',
    'Unknown.',
    'Too many.',
    'Discount code: Has run out.',
  ]);
  save.mockResolvedValueOnce();
  await submit();
  expect(save).toHaveBeenCalledTimes(2);
});

test('in a store, it outlives the component that first used it', async () => {
  const useFailure = defineStore('failure', () => {
    const error = shallowRef(null);
    return { fail: (value) => (error.value = value), message: useErrorMessage(error) };
  });
  let store;
  const app = createApp({ setup: () => ((store = useFailure()), () => null) }).use(createPinia());
  app.mount(document.createElement('div'));
  app.unmount();
  store.fail(new Response('That coupon has run out.', { status: 400 }));
  await expect.poll(() => store.message.main).toBe('That coupon has run out.');
});

test('a hook from a resolver gives null, then its answer, and never that of an earlier error', async () => {
  const { config, release } = deferredConfig();
  const error = ref('first');
  const message = createErrorMessageHook(createErrorResolver(config))(error);
  error.value = 'second';
  await nextTick();
  expect(message.value).toBe(null);
  await release('second');
  await release('first');
  await vi.waitFor(() => expect(message.value?.main).toBe('async second'));
  error.value = 'third';
  expect(message.value).toBe(null);
});

test('a hook from a resolver follows reactive options, with no gap between the texts', async () => {
  const options = reactive({ locale: de });
  const message = createErrorMessageHook(createErrorResolver())(ref(answered(404)), options);
  await vi.waitFor(() => expect(message.value?.main).toBe(de.messages.not_found));
  options.locale = lt;
  expect(message.value.main).toBe(de.messages.not_found);
  await vi.waitFor(() => expect(message.value.main).toBe(lt.messages.not_found));
});

test('a hook from a resolver asks nothing on the server', async () => {
  const resolver = vi.fn();
  const useMessage = createErrorMessageHook(resolver);
  const page = {
    setup() {
      const message = useMessage('x');
      return () => h('p', String(message.value));
    },
  };
  expect(await renderToString(createSSRApp(page))).toBe('<p>null</p>');
  expect(resolver).not.toHaveBeenCalled();
});

test("follows a reactive source of the config's language, and of the option", async () => {
  const language = ref('de');
  const config = new ErrorMessageConfig().setLocales([de, lt]);
  const options = () => ({ language: language.value });
  const messages = [
    useErrorMessage('x', config.extend(new ErrorMessageConfig().setLanguage(() => language.value))),
    useErrorMessage('x', config, options),
    createErrorMessageHook(createErrorResolver(config))('x', options),
  ];
  for (const locale of [de, lt]) {
    language.value = locale.code;
    await expect
      .poll(() => messages.map(({ value }) => value?.main))
      .toEqual(Array(3).fill(locale.messages.unknown));
  }
});

test('two renders at once on the server share a config, each in its language', async () => {
  const config = new ErrorMessageConfig().setLocales([de, lt]).setLanguage(() => 'en');
  const page = {
    props: ['language', 'delay'],
    async setup({ language, delay }) {
      const message = useErrorMessage('x', { language });
      await new Promise((resolve) => setTimeout(resolve, delay));
      return () => message.value.main;
    },
  };
  const render = (language, delay) =>
    renderToString(createSSRApp(page, { language, delay }).use(errorMessagePlugin, config));
  expect(await Promise.all([render('de-CH,en;q=0.5', 20), render('lt', 0)])).toEqual([
    de.messages.unknown,
    lt.messages.unknown,
  ]);
});
