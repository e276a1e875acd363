import { titleMetadata } from '@/lib/i18n/title-metadata';

export { OrderHistory as default } from '@/components/account/orders/order-history';

export const generateMetadata = titleMetadata('orders.pageTitle');
