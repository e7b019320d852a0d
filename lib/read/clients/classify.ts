import type { UnknownObject } from '../../support/values.js';
import { CLIENT_RECOGNISERS } from './client-recognisers.js';
import type { Failure } from './failure.js';
import { classifyBy } from './recogniser.js';
import { SDK_RECOGNISERS } from './sdk-recognisers.js';

/** Judges one thrown object by its shape, without looking down its causes. */
export const classify = (error: UnknownObject): Failure | null =>
  classifyBy(error, CLIENT_RECOGNISERS, SDK_RECOGNISERS);
