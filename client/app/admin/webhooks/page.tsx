import { titleMetadata } from '@/lib/i18n/title-metadata';

export { WebhooksPage as default } from '@/components/staff/webhooks/webhooks-page';

export const generateMetadata = titleMetadata('webhooks.title');
