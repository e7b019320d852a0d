export { i18nextCatalog } from './i18next/catalog.js';
export { i18nextTranslator } from './i18next/translator.js';
