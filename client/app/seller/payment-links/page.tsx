import { titled } from '@/lib/i18n/titled';

export { PaymentLinksPage as default } from '@/components/seller/payment-links/payment-links-page';

export const generateMetadata = titled('paymentLinks.title');
