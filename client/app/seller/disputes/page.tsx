import { titleMetadata } from '@/lib/i18n/title-metadata';

export { DisputesPage as default } from '@/components/staff/disputes/disputes-page';

export const generateMetadata = titleMetadata('disputes.title');
