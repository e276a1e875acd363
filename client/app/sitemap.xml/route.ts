import { load } from '@/lib/api/server';
import { sitemapResponse } from '@/lib/seo/sitemap-xml';

export async function GET(): Promise<Response> {
  const { starts } = await load('GET /sitemap');
  return sitemapResponse('sitemapindex', [
    { path: '/sitemaps/pages.xml' },
    ...starts.map((start) => ({ path: `/sitemaps/products/${start}.xml` })),
  ]);
}
