import { titled } from '@/lib/i18n/titled';

export { SystemPage as default } from '@/components/admin/system/system-page';

export const generateMetadata = titled('system.title');
