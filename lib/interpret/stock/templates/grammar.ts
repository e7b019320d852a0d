import type { Grammar } from '../match.js';
import { DETAILS } from './details.js';
import { FRAME } from './frame.js';
import { LIMITS } from './limits.js';
import { UNWORDED } from './machine-talk.js';
import { RULES } from './rules.js';
import { SLOTS } from './slots.js';

/** Every stock message, as a whole. */
export const GRAMMAR: Grammar = {
  parts: { ...FRAME, ...LIMITS, ...RULES, ...DETAILS, unworded: UNWORDED },
  slots: SLOTS,
};
