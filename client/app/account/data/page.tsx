import { titleMetadata } from '@/lib/i18n/title-metadata';

export { YourData as default } from '@/components/account/privacy/your-data';

export const generateMetadata = titleMetadata('privacy.pageTitle');
