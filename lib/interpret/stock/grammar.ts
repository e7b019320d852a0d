import type { Grammar } from './match.js';
import { FRAME } from './templates/frame.js';
import { LIMITS } from './templates/limits.js';
import { RULES } from './templates/rules.js';
import { SLOTS } from './templates/slots.js';

/** Every stock message, as a whole. */
export const GRAMMAR: Grammar = { parts: { ...FRAME, ...LIMITS, ...RULES }, slots: SLOTS };
