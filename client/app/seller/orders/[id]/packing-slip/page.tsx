import { titled } from '@/lib/i18n/titled';

export { PackingSlipPage as default } from '@/components/seller/orders/packing-slip';

export const generateMetadata = titled('sales.pages.packingSlip');
