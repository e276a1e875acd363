const KB = 1024;
const MB = KB * KB;

export function sizeText(bytes: number): string {
  if (bytes <= MB - KB) return `${Math.ceil(bytes / KB).toLocaleString('en-US')} KB`;
  return `${(bytes / MB).toLocaleString('en-US', { maximumFractionDigits: 1 })} MB`;
}
