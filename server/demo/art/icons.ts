// The objects are Fluent Emoji, © Microsoft Corporation, under the MIT licence:
// https://github.com/microsoft/fluentui-emoji
import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';

/** The side of an icon's view box. */
export const ICON_UNITS = 32;

/** Returns a look-up from an icon's name to its SVG markup. */
export async function loadIcons(): Promise<(name: string) => string> {
  const path = createRequire(import.meta.url).resolve('@iconify-json/fluent-emoji/icons.json');
  const json = await readFile(path);

  // Parsing all 100 MB takes over a second, so extract and parse only the icon that is needed.
  return (name) => {
    const key = json.indexOf(`"${name}": {`);
    if (key < 0) throw new Error(`Fluent Emoji has no icon named "${name}".`);
    const start = json.indexOf('"<', key);
    const end = json.indexOf('>"', start) + 2;
    return JSON.parse(json.toString('utf8', start, end)) as string;
  };
}
