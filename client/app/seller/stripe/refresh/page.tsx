import { titled } from '@/lib/i18n/titled';

export { StripeRefresh as default } from '@/components/seller/onboarding/stripe-handoff';

export const generateMetadata = titled('seller.stripe.handoff.refreshTitle');
