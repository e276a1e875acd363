import { notFound } from 'next/navigation';
import { load, orNotFound } from '@/lib/api/server';
import { sitemapResponse } from '@/lib/seo/sitemap-xml';
import { type PageProps, pathOf } from '@/lib/urls';

export async function GET(
  _request: Request,
  { params }: Pick<PageProps<'start'>, 'params'>,
): Promise<Response> {
  const start = /^(\w+)\.xml$/.exec((await params).start)?.[1] ?? notFound();
  const { products } = await load('GET /sitemap/:start', { params: { start } }).catch(orNotFound);
  return sitemapResponse(
    'urlset',
    products.map(({ slug, updatedAt }) => ({ path: pathOf('products', slug), updatedAt })),
  );
}
