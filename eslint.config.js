import js from '@eslint/js';
import regexp from 'eslint-plugin-regexp';
import { defineConfig } from 'eslint/config';
import vue from 'eslint-plugin-vue';
import globals from 'globals';
import typescript from 'typescript-eslint';

export default defineConfig(
  { ignores: ['**/dist', '**/.nuxt', '**/.output', '**/.next', '**/next-env.d.ts', '.scratch'] },
  js.configs.recommended,
  typescript.configs.recommended,
  { ignores: ['lib/**'], languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  {
    files: ['**/*.vue'],
    extends: [vue.configs['flat/essential']],
    // Nuxt imports its own functions unasked, and names pages by their routes.
    rules: { 'no-undef': 'off', 'vue/multi-word-component-names': 'off' },
  },
  {
    files: ['lib/**'],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    plugins: { regexp },
    rules: {
      '@typescript-eslint/no-non-null-assertion': 'error',
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      'regexp/no-super-linear-backtracking': ['error', { report: 'potential' }],
      'regexp/no-super-linear-move': ['error', { report: 'potential', ignorePartial: false }],
      'no-restricted-syntax': [
        'error',
        { selector: 'PrivateIdentifier', message: "Vue's proxies break #private members." },
        {
          selector: 'Literal[regex.pattern=/\\(\\?<[=!]/]',
          message: 'Safari has lookbehind only from 16.4.',
        },
      ],
    },
  },
  {
    // The type of each table annotates its rows, which the rule does not see.
    files: ['lib/**/*recognisers.ts'],
    rules: { '@typescript-eslint/explicit-module-boundary-types': 'off' },
  },
);
