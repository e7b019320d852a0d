/** The settings that `extend` joined into this function, in the order in which they are asked. */
export const layersOf = <Setting>(setting: Setting): Setting[] =>
  (typeof setting === 'function' && (setting as { layers?: Setting[] }).layers) || [setting];
