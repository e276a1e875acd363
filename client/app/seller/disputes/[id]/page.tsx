import { titleMetadata } from '@/lib/i18n/title-metadata';

export { DisputeDetail as default } from '@/components/staff/disputes/dispute-detail';

export const generateMetadata = titleMetadata('disputes.detailTitle');
