import type { Metadata } from 'next';
import { getTranslations } from 'next-intl/server';
import type { Say } from './say';

/** Creates a `generateMetadata` function for a page that only needs a title. */
export function titled(key: Parameters<Say>[0]): () => Promise<Metadata> {
  return async () => ({ title: (await getTranslations())(key) });
}
