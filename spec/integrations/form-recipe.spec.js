// @vitest-environment jsdom
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { cleanup, fireEvent, render, screen, waitFor } from '@testing-library/react';
import axios from 'axios';
import { createElement } from 'react';
import { afterEach, expect, test, vi } from 'vitest';
import { useServer } from '../support/server.js';

const server = useServer();
afterEach(cleanup);

// esbuild's API does not load under jsdom, so its command compiles the page's own sample.
const [, sample] = /^```tsx\n(.*?)^```/ms.exec(readFileSync('docs/forms.md', 'utf8'));
const compiled = execFileSync(
  'node_modules/.bin/esbuild',
  ['--loader=tsx', '--jsx=automatic', '--format=cjs'],
  { input: sample, encoding: 'utf8' },
);

const MODULES = {
  'error-message-resolver': await import('error-message-resolver'),
  'error-message-resolver/react': await import('error-message-resolver/react'),
  'react-hook-form': await import('react-hook-form'),
  'react/jsx-runtime': await import('react/jsx-runtime'),
};

function submitRecipe(reply) {
  const url = server.url(reply);
  const api = { post: (_, values) => axios.post(url, values, { adapter: 'http' }) };
  const toast = vi.fn();
  const module = {};
  const require = (name) => MODULES[name];
  const scope = { module, require, api, toast, config: undefined };
  new Function(...Object.keys(scope), compiled)(...Object.values(scope));
  const { container } = render(createElement(module.exports.Signup));
  fireEvent.submit(container.firstChild);
  return { toast, form: container };
}

test('the React Hook Form recipe keeps an outage out of the form', async () => {
  const { toast, form } = submitRecipe({ status: 503 });
  await waitFor(() =>
    expect(toast).toHaveBeenCalledWith(expect.stringContaining('not available'), []),
  );
  expect(form.textContent).toBe('');
});

test("the recipe puts a refusal's messages on the field and on the form", async () => {
  const errors = { Email: ['Use your work address.'], base: ['This list is closed.'] };
  const { toast } = submitRecipe({ status: 422, body: { errors } });
  await screen.findByText('Use your work address.');
  expect(screen.getByRole('alert').textContent).toBe('This list is closed.');
  expect(toast).not.toHaveBeenCalled();
});
