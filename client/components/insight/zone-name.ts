export function zoneName(timeZone: string): string {
  return timeZone.replaceAll('_', ' ');
}
