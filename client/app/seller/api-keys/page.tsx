import { titleMetadata } from '@/lib/i18n/title-metadata';

export { ApiKeysPage as default } from '@/components/staff/api-keys/api-keys-page';

export const generateMetadata = titleMetadata('apiKeys.title');
