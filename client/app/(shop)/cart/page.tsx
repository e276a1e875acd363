import { titleMetadata } from '@/lib/i18n/title-metadata';

export { CartView as default } from '@/components/storefront/cart/cart-view';

export const generateMetadata = titleMetadata('cart.title');
