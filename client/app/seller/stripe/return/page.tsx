import { titled } from '@/lib/i18n/titled';

export { StripeReturn as default } from '@/components/seller/onboarding/stripe-handoff';

export const generateMetadata = titled('seller.stripe.handoff.returnTitle');
