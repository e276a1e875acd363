import type { Metadata } from 'next';
import { getTranslations } from 'next-intl/server';
import type { Translate } from './translate';

/** Creates a `generateMetadata` function for a page that only needs a title. */
export function titleMetadata(key: Parameters<Translate>[0]): () => Promise<Metadata> {
  return async () => ({ title: (await getTranslations())(key) });
}
