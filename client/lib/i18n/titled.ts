import type { Metadata } from 'next';
import { getTranslations } from 'next-intl/server';
import type { Say } from './say';

/** A `generateMetadata` for a page that has only a title to give. */
export function titled(key: Parameters<Say>[0]): () => Promise<Metadata> {
  return async () => ({ title: (await getTranslations())(key) });
}
