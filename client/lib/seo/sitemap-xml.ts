import { publicUrl } from './public-url';

export interface SitemapEntry {
  path: string;
  updatedAt?: string;
}

const ENTRY_TAGS = { sitemapindex: 'sitemap', urlset: 'url' };

/** Renders a sitemap or a sitemap index. */
export function sitemapResponse(root: keyof typeof ENTRY_TAGS, entries: SitemapEntry[]): Response {
  const tag = ENTRY_TAGS[root];
  const lines = [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<${root} xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">`,
    ...entries.map(({ path, updatedAt }) => {
      const changed = updatedAt ? `<lastmod>${updatedAt}</lastmod>` : '';
      return `<${tag}><loc>${escapeXml(publicUrl(path))}</loc>${changed}</${tag}>`;
    }),
    `</${root}>\n`,
  ];
  return new Response(lines.join('\n'), {
    headers: { 'content-type': 'application/xml; charset=utf-8' },
  });
}

function escapeXml(text: string): string {
  return text.replace(/[&<>"']/g, (sign) => `&#${sign.charCodeAt(0)};`);
}
