export { CartView as default } from '@/components/cart/cart-view';

export const metadata = { title: 'Your cart' };
