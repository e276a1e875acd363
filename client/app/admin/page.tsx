import { titleMetadata } from '@/lib/i18n/title-metadata';

export { AdminOverview as default } from '@/components/admin/dashboard/overview';

export const generateMetadata = titleMetadata('reports.marketplace.title');
