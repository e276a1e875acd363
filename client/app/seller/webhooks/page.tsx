import { titled } from '@/lib/i18n/titled';

export { WebhooksPage as default } from '@/components/staff/webhooks/webhooks-page';

export const generateMetadata = titled('webhooks.title');
