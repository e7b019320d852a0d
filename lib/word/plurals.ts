/** The plural form of a whole number in Russian and Ukrainian. */
export function eastSlavicPlural(count: number): string {
  const lastDigit = count % 10;
  const isTeen = count % 100 >= 11 && count % 100 <= 19;
  if (lastDigit === 0 || lastDigit >= 5 || isTeen) return 'many';
  return lastDigit === 1 ? 'one' : 'few';
}

/** The plural form of a whole number in Czech and Slovak. */
export function czechSlovakPlural(count: number): string {
  if (count === 1) return 'one';
  return count >= 2 && count <= 4 ? 'few' : 'other';
}
