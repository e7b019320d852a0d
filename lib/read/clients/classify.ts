import type { UnknownObject } from '../../support/values.js';
import {
  COMMON_RECOGNISERS,
  GENERAL_RECOGNISERS,
  RARER_RECOGNISERS,
} from './client-recognisers.js';
import type { Failure } from './failure.js';
import { classifyBy } from './recogniser.js';
import { SDK_RECOGNISERS } from './sdk-recognisers.js';

export const CLIENT_RECOGNISERS = [
  ...COMMON_RECOGNISERS,
  ...RARER_RECOGNISERS,
  ...GENERAL_RECOGNISERS,
];

/** Judges one thrown object by its shape, without looking down its causes. */
export const classify = (error: UnknownObject): Failure | undefined =>
  classifyBy(error, CLIENT_RECOGNISERS, SDK_RECOGNISERS);
