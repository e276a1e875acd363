export { AdminOrderDetail as default } from '@/components/admin/orders';

export const metadata = { title: 'Order' };
