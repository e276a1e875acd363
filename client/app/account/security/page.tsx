import { titled } from '@/lib/i18n/titled';

export { SecuritySettings as default } from '@/components/account/security/security-settings';

export const generateMetadata = titled('account.tabs.security');
