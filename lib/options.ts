import type { ErrorMessageConfig } from './config/error-message-config.js';
import type { ResolveOptions } from './config/options.js';
import { peek } from './support/values.js';

export type { ResolveOptions };

/** Options may stand in the place of a config. */
export type ConfigOrOptions = ErrorMessageConfig | ResolveOptions | null;

/** Asks for a method, since `instanceof` fails between the ESM and the CommonJS build. */
export const isConfig = (value: unknown): value is ErrorMessageConfig => !!peek(value, 'customize');
