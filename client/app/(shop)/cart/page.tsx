import { titled } from '@/lib/i18n/titled';

export { CartView as default } from '@/components/storefront/cart/cart-view';

export const generateMetadata = titled('cart.title');
