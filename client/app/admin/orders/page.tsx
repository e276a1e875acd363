import { titled } from '@/lib/i18n/titled';

export { AllOrders as default } from '@/components/admin/orders';

export const generateMetadata = titled('sales.pages.allOrders');
