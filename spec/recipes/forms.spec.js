// @vitest-environment jsdom
import '@angular/compiler';
import { enableProdMode, provideZonelessChangeDetection } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { cleanup, fireEvent, render, screen, waitFor } from '@testing-library/react';
import axios from 'axios';
import { en } from 'error-message-resolver/locales';
import { createElement } from 'react';
import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { loadRecipe } from './load-recipe.js';
import { reset, useServer } from '../support/server.js';

enableProdMode();
const server = useServer();
afterEach(cleanup);

/** An API that gives these replies in turn. */
function apiWith(...replies) {
  const urls = replies.map(server.url);
  return { post: vi.fn((_, values) => axios.post(urls.shift(), values, { adapter: 'http' })) };
}

const hookForm = await loadRecipe('forms', 'React Hook Form');

function submitRecipe(reply) {
  const toast = vi.fn();
  const { container } = render(createElement(hookForm({ api: apiWith(reply), toast }).Signup));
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

const { errorsOf } = (await loadRecipe('forms', 'Any other form'))();

const inReact = (Order) => render(createElement(Order));

async function inAngular(Order) {
  const host = document.body.appendChild(document.createElement('app-order'));
  const app = await bootstrapApplication(Order, { providers: [provideZonelessChangeDetection()] });
  onTestFinished(() => (app.destroy(), host.remove()));
}

describe.each([
  ['TanStack Form', inReact, 'Items.0.Note'],
  ['Formik', inReact, 'Items.0.Note'],
  ['Angular reactive forms', inAngular, 'address.postal_code'],
])('%s', async (heading, mount, nestedPath) => {
  const recipe = await loadRecipe('forms', heading);
  const shown = () =>
    [...document.querySelectorAll('label, p')].map((node) => node.textContent.trim());
  const submit = () => fireEvent.submit(document.querySelector('form'));
  const refusal = (errors) => ({ status: 422, body: { errors } });

  async function open(...replies) {
    const api = apiWith(...replies);
    await mount(recipe({ api, errorsOf }).Order);
    return { api, inputs: [...document.querySelectorAll('input')] };
  }

  test('errors land on their inputs, and the first in the form gets the focus', async () => {
    const errors = {
      [nestedPath]: ['Look again.'],
      email: ['Use your work address.'],
      base: ['The shop is closed.'],
    };
    const { inputs } = await open(refusal(errors));
    inputs[1].focus();
    submit();
    await waitFor(() => expect(document.activeElement).toBe(inputs[0]));
    // What the change of focus starts must not take the errors away.
    await new Promise((resolve) => setTimeout(resolve, 50));
    expect(shown()).toEqual(['Use your work address.', 'Look again.', 'The shop is closed.']);
  });

  test('a corrected form can be sent again', async () => {
    const { api, inputs } = await open(refusal({ [nestedPath]: ['Look again.'] }), { status: 201 });
    submit();
    await waitFor(() => expect(shown()).toEqual(['', 'Look again.', '']));
    expect(document.activeElement).toBe(inputs[1]);
    fireEvent.input(inputs[1], { target: { value: 'Better' } });
    await waitFor(() => expect(shown()).toEqual(['', '', '']));
    submit();
    await waitFor(() => expect(api.post).toHaveBeenCalledTimes(2));
    expect(JSON.stringify(api.post.mock.lastCall)).toContain('Better');
  });

  test('a lost connection warns, and does not block the next submit', async () => {
    const { api } = await open(reset, { status: 201 });
    submit();
    await waitFor(() => expect(shown()).toEqual(['', '', en.messages.unconfirmed]));
    submit();
    await waitFor(() => expect(api.post).toHaveBeenCalledTimes(2));
    await waitFor(() => expect(shown()).toEqual(['', '', '']));
  });
});
