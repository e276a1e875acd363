import { titled } from '@/lib/i18n/titled';

export { DisputesPage as default } from '@/components/staff/disputes/disputes-page';

export const generateMetadata = titled('disputes.title');
