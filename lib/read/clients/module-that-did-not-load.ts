import type { Recogniser } from './recogniser.js';

const MODULE_NOT_LOADED = /imported module|script failed|Loading (?:CSS )?chunk|preload CSS/;

/** `TypeError('Failed to fetch dynamically imported module: …')`. The lazy entry needs this row too. */
export const moduleThatDidNotLoad: Recogniser = ({ message }) =>
  MODULE_NOT_LOADED.test(message) && { kind: 'network', advice: 'reload' };
