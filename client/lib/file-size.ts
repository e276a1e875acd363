const UNITS = ['KB', 'MB', 'GB'];

export function fileSizeText(bytes: number): string {
  let size = Math.max(bytes / 1024, 1);
  let unit = 0;
  for (; Math.round(size) >= 1024 && unit < UNITS.length - 1; unit += 1) size /= 1024;
  return `${size.toLocaleString('en-US', { maximumFractionDigits: size < 10 ? 1 : 0 })} ${UNITS[unit]}`;
}
