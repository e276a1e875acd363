import { titled } from '@/lib/i18n/titled';

export { SellerOrderDetail as default } from '@/components/seller/orders/orders';

export const generateMetadata = titled('sales.pages.order');
