import { titleMetadata } from '@/lib/i18n/title-metadata';

export { PackingSlipPage as default } from '@/components/seller/orders/packing-slip-pages';

export const generateMetadata = titleMetadata('sellerOrders.pages.packingSlip');
