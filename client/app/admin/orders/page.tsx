import { titleMetadata } from '@/lib/i18n/title-metadata';

export { AllOrders as default } from '@/components/admin/orders';

export const generateMetadata = titleMetadata('sellerOrders.pages.allOrders');
