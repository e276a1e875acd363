import { titled } from '@/lib/i18n/titled';

export { AdminOverview as default } from '@/components/admin/dashboard/overview';

export const generateMetadata = titled('insight.marketplace.title');
