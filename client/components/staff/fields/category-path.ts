/** "home>Ceramics " is "home > Ceramics", as the server would store it. */
export function tidyPath(typed: string): string {
  return typed
    .split('>')
    .map((name) => name.trim().replace(/\s+/g, ' '))
    .filter(Boolean)
    .join(' > ');
}
