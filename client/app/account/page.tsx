import { titled } from '@/lib/i18n/titled';

export { OrderHistory as default } from '@/components/account/orders/order-history';

export const generateMetadata = titled('orders.pageTitle');
