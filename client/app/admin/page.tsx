export { AdminOverview as default } from '@/components/admin/overview';

export const metadata = { title: 'Revenue' };
