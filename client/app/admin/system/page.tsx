import { titleMetadata } from '@/lib/i18n/title-metadata';

export { SystemPage as default } from '@/components/admin/system/system-page';

export const generateMetadata = titleMetadata('system.title');
