import { titled } from '@/lib/i18n/titled';

export { OpenShop as default } from '@/components/seller/onboarding/open-shop';

export const generateMetadata = titled('seller.open.anotherTitle');
