export { OrderHistory as default } from '@/components/account/order-history';

export const metadata = { title: 'Your orders' };
