import { preferenceCookie } from '@markethall/shared/cookies';
import { publicUrl } from '@/lib/seo/public-url';

interface Context {
  params: Promise<{ sellerId: string; path?: string[] }>;
}

/**
 * Switches the dashboard to one of the user's shops and redirects to a page in it. Links in emails
 * use this.
 */
export async function GET(_request: Request, { params }: Context): Promise<Response> {
  const { sellerId, path = [] } = await params;
  const location = ['/seller', ...path.map(encodeURIComponent)].join('/');
  return new Response(null, {
    status: 303,
    headers: { location, 'set-cookie': preferenceCookie(publicUrl('/'), 'shop', sellerId) },
  });
}
