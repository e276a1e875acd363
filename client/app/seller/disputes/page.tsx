export { DisputesPage as default } from '@/components/disputes/disputes-page';

export const metadata = { title: 'Disputes' };
