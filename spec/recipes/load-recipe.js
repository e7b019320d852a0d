import { loadRecipe as loadWith } from '../support/recipes.js';

/** Loads a recipe whose imports are installed in this folder. */
export const loadRecipe = (page, heading) => loadWith(page, heading, (name) => import(name));
