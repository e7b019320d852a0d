export { createLazyResolver } from './create-lazy-resolver.js';
