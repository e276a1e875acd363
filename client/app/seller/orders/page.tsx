import { titleMetadata } from '@/lib/i18n/title-metadata';

export { ShopOrders as default } from '@/components/seller/orders/orders';

export const generateMetadata = titleMetadata('sellerOrders.pages.orders');
