import { titled } from '@/lib/i18n/titled';

export { ImportsPage as default } from '@/components/seller/imports/imports-page';

export const generateMetadata = titled('imports.start.title');
