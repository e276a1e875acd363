import { readdirSync } from 'node:fs';
import { MARKUP, type People } from './plant';

const APP = new URL('../../client/app', import.meta.url);

/** Every page that the client has, such as `/products/[slug]`, so that none can be forgotten. */
export const ROUTES = readdirSync(APP, { recursive: true, encoding: 'utf8' })
  .filter((file) => file.endsWith('page.tsx'))
  .map((file) => `/${file.replace(/\(\w+\)\//g, '').replace(/\/?page\.tsx$/, '')}`)
  .sort();

const FOR_GUESTS = /^\/(sign-in|sign-up|forgot-password|reset-password|invitations|goodbye)/;

/** The pages that show nothing that anyone wrote. On the others, the markup must be there to read. */
export const WITHOUT_MARKUP = [
  '/account/data',
  '/admin/coupons',
  '/admin/reconciliation',
  '/admin/settings',
  '/admin/system',
  '/cart/restore',
  '/forgot-password',
  '/goodbye',
  '/reset-password',
  '/seller/coupons',
  '/seller/disputes',
  '/seller/earnings',
  '/seller/new-shop',
  '/seller/payouts',
  '/seller/products/new',
  '/seller/statements',
  '/seller/stripe/refresh',
  '/seller/stripe/return',
  '/sign-in',
  '/sign-up',
  '/unsubscribe',
  '/verify-email',
];

export function visitorOf(route: string): keyof People {
  if (route.startsWith('/admin')) return 'owner';
  if (route.startsWith('/seller')) return 'seller';
  return FOR_GUESTS.test(route) ? 'guest' : 'buyer';
}

export function addressOf(route: string, planted): string {
  const { shop, product, importId, orderId, partId, returnId, disputeId } = planted;
  const special = {
    '/search': `/search?q=${encodeURIComponent(MARKUP)}`,
    '/invitations/[token]': planted.invitationPath,
    '/pay/[code]': planted.linkPath,
    '/embed/[product]': `/embed/${product.id}?key=${planted.publishableKey}&theme=auto`,
    '/seller/embed': `${route}?product=${product.id}`,
    // These pass the visitor on unless something is wrong, so they are shown what is wrong.
    '/seller/stripe/refresh': `${route}?shop=none`,
    '/seller/stripe/return': `${route}?shop=none`,
    ...Object.fromEntries(
      ['/cart/restore', '/unsubscribe', '/verify-email', '/reset-password'].map((path) => [
        path,
        `${path}?token=none`,
      ]),
    ),
  }[route];
  const parameters = {
    branding: 'terms',
    categories: product.category.slug,
    disputes: disputeId,
    import: importId,
    legal: 'terms',
    messages: planted.conversationId,
    orders: route.startsWith('/orders') ? orderId : partId,
    products: route.startsWith('/products') ? product.slug : product.id,
    returns: returnId,
    shops: shop.slug,
    webhooks: planted.endpointIds[route.startsWith('/admin') ? 1 : 0],
  };
  return (
    special ??
    route.replace(/(\w+)\/\[\w+\]/, (_match, folder) => {
      if (!parameters[folder]) throw new Error(`This test needs an address for ${route}.`);
      return `${folder}/${parameters[folder]}`;
    })
  );
}
