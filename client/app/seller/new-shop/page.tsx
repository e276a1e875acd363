import { titleMetadata } from '@/lib/i18n/title-metadata';

export { OpenShop as default } from '@/components/seller/onboarding/open-shop';

export const generateMetadata = titleMetadata('seller.open.anotherTitle');
