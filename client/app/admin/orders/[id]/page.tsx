import { titled } from '@/lib/i18n/titled';

export { AdminOrderDetail as default } from '@/components/admin/orders';

export const generateMetadata = titled('sales.pages.order');
