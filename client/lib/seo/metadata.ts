import type { Image } from '@markethall/shared';
import type { Metadata } from 'next';
import { loadMarketplace } from '../api/server';
import { summaryOf } from './summary';

interface PublicPage {
  path: string;
  /** The marketplace's name and tagline stand in for these two. */
  title?: string;
  description?: string;
  image?: Image | null;
  /** A filtered, sorted or later page of a list, of which there are endlessly many. */
  isSlice?: boolean;
}

/** Opens a page to search engines and link previews. */
export async function publicMetadata({
  path,
  title,
  description,
  image,
  isSlice,
}: PublicPage): Promise<Metadata> {
  const { name, tagline } = await loadMarketplace();
  const summary = summaryOf(description || tagline);
  return {
    title: title ?? { absolute: name },
    description: summary,
    robots: isSlice ? 'noindex' : null,
    alternates: isSlice ? null : { canonical: path },
    openGraph: {
      type: 'website',
      siteName: name,
      title: title ?? name,
      description: summary,
      url: path,
      images: image
        ? { url: image.url, alt: image.alt, width: image.width, height: image.height }
        : undefined,
    },
  };
}
