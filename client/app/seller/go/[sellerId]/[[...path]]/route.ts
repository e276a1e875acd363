import { preferenceCookie } from '@markethall/shared/cookies';
import { publicUrl } from '@/lib/seo/public-url';

interface Context {
  params: Promise<{ sellerId: string; path?: string[] }>;
}

/** Opens a page of the dashboard in one of the reader's shops. Links in mail lead here. */
export async function GET(_request: Request, { params }: Context): Promise<Response> {
  const { sellerId, path = [] } = await params;
  const location = ['/seller', ...path.map(encodeURIComponent)].join('/');
  return new Response(null, {
    status: 303,
    headers: { location, 'set-cookie': preferenceCookie(publicUrl('/'), 'shop', sellerId) },
  });
}
