export { SellerOrderDetail as default } from '@/components/seller/orders';

export const metadata = { title: 'Order' };
