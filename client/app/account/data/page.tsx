import { titled } from '@/lib/i18n/titled';

export { YourData as default } from '@/components/account/privacy/your-data';

export const generateMetadata = titled('privacy.pageTitle');
