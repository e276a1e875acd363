import { titled } from '@/lib/i18n/titled';

export { CartView as default } from '@/components/cart/cart-view';

export const generateMetadata = titled('cart.title');
