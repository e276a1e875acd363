/** Normalises a path as the server does: "home>Ceramics " becomes "home > Ceramics". */
export function tidyPath(typed: string): string {
  return typed
    .split('>')
    .map((name) => name.trim().replace(/\s+/g, ' '))
    .filter(Boolean)
    .join(' > ');
}
