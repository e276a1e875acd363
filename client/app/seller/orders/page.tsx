export { SellerOrders as default } from '@/components/seller/orders';

export const metadata = { title: 'Orders' };
