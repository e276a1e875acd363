import { titled } from '@/lib/i18n/titled';

export { DisputeDetail as default } from '@/components/staff/disputes/dispute-detail';

export const generateMetadata = titled('disputes.detailTitle');
