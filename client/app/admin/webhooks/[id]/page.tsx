import { titled } from '@/lib/i18n/titled';

export { EndpointPage as default } from '@/components/staff/webhooks/endpoint-page';

export const generateMetadata = titled('webhooks.endpoint.title');
