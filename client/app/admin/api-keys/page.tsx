import { titled } from '@/lib/i18n/titled';

export { ApiKeysPage as default } from '@/components/staff/api-keys/api-keys-page';

export const generateMetadata = titled('apiKeys.title');
