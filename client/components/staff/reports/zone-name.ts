export function nameOfZone(timeZone: string): string {
  return timeZone.replaceAll('_', ' ');
}
