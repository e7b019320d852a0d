import { defineEventHandler, getValidatedQuery } from 'h3';
import { z } from 'zod';

const signup = z.object({
  email: z.email('Enter an email address, like name@example.com.'),
  age: z.coerce.number('Enter your age.').min(18, 'You must be 18 or older.'),
});

export default defineEventHandler((event) => getValidatedQuery(event, signup.parse));
