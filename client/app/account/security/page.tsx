import { titleMetadata } from '@/lib/i18n/title-metadata';

export { SecuritySettings as default } from '@/components/account/security/security-settings';

export const generateMetadata = titleMetadata('account.tabs.security');
