import { titleMetadata } from '@/lib/i18n/title-metadata';

export { StripeRefresh as default } from '@/components/seller/onboarding/stripe-handoff';

export const generateMetadata = titleMetadata('seller.stripe.handoff.refreshTitle');
