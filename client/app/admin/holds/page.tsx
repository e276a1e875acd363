import { titleMetadata } from '@/lib/i18n/title-metadata';

export { HoldsPage as default } from '@/components/admin/holds/holds-page';

export const generateMetadata = titleMetadata('holds.title');
