// Order matters: a browser's user agent also names some of the browsers listed after it.
const BROWSERS = {
  Edge: /Edg(e|A|iOS)?\//,
  Opera: /OPR\//,
  'Samsung Internet': /SamsungBrowser\//,
  Firefox: /Firefox\/|FxiOS\//,
  Chrome: /Chrome\/|CriOS\//,
  Safari: /Safari\//,
};
const SYSTEMS = {
  iPhone: /iPhone/,
  iPad: /iPad/,
  Android: /Android/,
  ChromeOS: /CrOS/,
  Windows: /Windows/,
  macOS: /Macintosh/,
  Linux: /Linux/,
};

/** Returns a label such as "Firefox · Windows", which needs no translation. */
export function describeDevice(userAgent: string | null | undefined): string | null {
  const names = [BROWSERS, SYSTEMS].flatMap(
    (kinds) => Object.entries(kinds).find(([, mark]) => mark.test(userAgent ?? ''))?.[0] ?? [],
  );
  return names.join(' · ') || null;
}
