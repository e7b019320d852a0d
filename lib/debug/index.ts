export { type CatalogProblem, checkCatalog } from './check-catalog.js';
export { explainErrorMessage } from './explain.js';
export type { ExplainedStep, ExplainedText, Explanation } from './explanation.js';
