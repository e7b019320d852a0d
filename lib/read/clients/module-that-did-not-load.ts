import type { Recogniser } from './recogniser.js';

/** The phrases of Chromium and Firefox, Safari, webpack and Vite. */
const MODULE_NOT_LOADED =
  /dynamically imported module|module script failed|Loading (?:CSS )?chunk \S+ failed|to preload CSS/;

/** `TypeError('Failed to fetch dynamically imported module: …')`. The lazy entry needs this row too. */
export const moduleThatDidNotLoad: Recogniser = ({ message }) =>
  MODULE_NOT_LOADED.test(message) && { kind: 'network', advice: 'reload' };
