/** The year that four digits name, or two once a century is given. */
export function yearOf(digits: string, centuryFrom: number | undefined): number | undefined {
  if (digits.length === 4) return Number(digits);
  if (digits.length !== 2 || centuryFrom === undefined) return undefined;
  return centuryFrom + ((Number(digits) - (centuryFrom % 100) + 100) % 100);
}
