import type { ResolveOptions } from '../core/config/options.js';
import type { ErrorMessage } from '../core/message/error-message.js';
import type { Parts } from '../core/plugin.js';
import { type ConfigOrOptions, resolution } from '../core/resolution.js';
import type { ResolveSignatures } from '../core/resolve-error-message.js';
import { runAsync, runSync } from '../core/support/task.js';
import { anyApi } from '../plugins/any-api/index.js';
import { validators } from '../plugins/validators/index.js';

/** A call with no config has no slots, so it does not need `durations`. */
export const MAIN_PARTS = { ...anyApi.parts, ...validators.parts } as Parts;

export const resolveErrorMessage: ResolveSignatures<Promise<ErrorMessage>>['resolve'] = (
  error: unknown,
  config?: ConfigOrOptions,
  options?: ResolveOptions,
) => runAsync(resolution(MAIN_PARTS, error, config, options));

export const resolveErrorMessageSync: ResolveSignatures<ErrorMessage>['resolve'] = (
  error: unknown,
  config?: ConfigOrOptions,
  options?: ResolveOptions,
) => runSync(resolution(MAIN_PARTS, error, config, options));
