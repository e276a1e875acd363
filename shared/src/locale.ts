/** The supported languages, each with its native name. The first is the default. */
export const LANGUAGE_NAMES = { en: 'English', es: 'Español' } as const;
export type Language = keyof typeof LANGUAGE_NAMES;

export const DEFAULT_LOCALE = 'en-US';

const MOST_TAGS_KEPT = 200;
const MOST_TAGS_READ = 20;

export function isLanguage(code: string | undefined): code is Language {
  return code !== undefined && Object.hasOwn(LANGUAGE_NAMES, code);
}

/**
 * Chooses the user's locale, such as `es-MX`. If their language is not supported, their number and
 * date formats are kept in a private-use subtag, such as `en-x-de-DE`.
 */
export function chooseLocale(acceptLanguage: string | null | undefined, picked?: string): string {
  const wanted = readAcceptLanguage(acceptLanguage ?? '');
  const language = [picked, ...wanted.map(baseOf)].find(isLanguage) ?? 'en';
  const conventions = wanted.find((tag) => baseOf(tag) === language || !isLanguage(baseOf(tag)));
  if (!conventions) return language === 'en' ? DEFAULT_LOCALE : language;
  return baseOf(conventions) === language ? conventions : `${language}-x-${conventions}`;
}

export function languageOf(locale: string): Language {
  const base = baseOf(locale);
  return isLanguage(base) ? base : 'en';
}

/** The locale tag to use for formatting numbers and dates. */
export function conventionsOf(locale: string): string {
  return locale.split('-x-').at(-1) ?? locale;
}

function baseOf(tag: string): string {
  return tag.split('-')[0] ?? tag;
}

/** Returns the tags in order of preference, each reduced to one that `Intl` supports. */
function readAcceptLanguage(header: string): string[] {
  return header
    .split(',', MOST_TAGS_READ)
    .map((entry) => entry.split(';').map((part) => part.trim()))
    .map(([tag = '', weight = 'q=1']) => ({ tag, weight: Number(weight.slice(2)) }))
    .filter(({ weight }) => weight > 0)
    .sort((a, b) => b.weight - a.weight)
    .flatMap(({ tag }) => knownTag(tag) ?? []);
}

const knownTags = new Map<string, string | undefined>();

/**
 * Cached because `Intl` lookups are slow. The cache is bounded because clients can send any tag.
 */
function knownTag(tag: string): string | undefined {
  if (!knownTags.has(tag)) {
    if (knownTags.size >= MOST_TAGS_KEPT) knownTags.clear();
    knownTags.set(tag, askIntl(tag));
  }
  return knownTags.get(tag);
}

function askIntl(tag: string): string | undefined {
  try {
    const [supported] = Intl.NumberFormat.supportedLocalesOf(new Intl.Locale(tag).baseName);
    return supported && new Intl.NumberFormat(supported).resolvedOptions().locale;
  } catch {
    return undefined;
  }
}
