export { captureError } from './capture-error.js';
export type { Capture } from './capture.js';
export { type CatalogProblem, checkCatalog } from './check-catalog.js';
export { explainErrorMessage } from './explain.js';
export type { ExplainedStep, ExplainedText, Explanation } from './explanation.js';
