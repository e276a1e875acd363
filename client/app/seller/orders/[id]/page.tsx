import { titleMetadata } from '@/lib/i18n/title-metadata';

export { ShopOrderDetail as default } from '@/components/seller/orders/orders';

export const generateMetadata = titleMetadata('sellerOrders.pages.order');
