export { explainErrorMessage } from './explain.js';
export type { ExplainedStep, ExplainedText, Explanation } from './explanation.js';
