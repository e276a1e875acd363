import { titleMetadata } from '@/lib/i18n/title-metadata';

export { PaymentLinksPage as default } from '@/components/seller/payment-links/payment-links-page';

export const generateMetadata = titleMetadata('paymentLinks.title');
