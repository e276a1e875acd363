import { publicUrl } from '@/lib/seo/public-url';

export const dynamic = 'force-dynamic';

/** Search results are not listed here, so that crawlers can read their `noindex` tag. */
const PRIVATE_PATHS = [
  '/account',
  '/admin',
  '/api/',
  '/cart',
  '/checkout',
  '/embed/',
  '/orders/',
  '/seller',
];

export function GET(): Response {
  const lines = [
    'User-agent: *',
    ...PRIVATE_PATHS.map((path) => `Disallow: ${path}`),
    '',
    `Sitemap: ${publicUrl('/sitemap.xml')}\n`,
  ];
  return new Response(lines.join('\n'), {
    headers: { 'content-type': 'text/plain; charset=utf-8' },
  });
}
