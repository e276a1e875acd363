import { titleMetadata } from '@/lib/i18n/title-metadata';

export { EndpointPage as default } from '@/components/staff/webhooks/endpoint-page';

export const generateMetadata = titleMetadata('webhooks.endpoint.title');
