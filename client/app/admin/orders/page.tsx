export { AllOrders as default } from '@/components/admin/orders';

export const metadata = { title: 'All orders' };
