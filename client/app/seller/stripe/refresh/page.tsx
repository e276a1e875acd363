export { StripeRefresh as default } from '@/components/seller/stripe-handoff';

export const metadata = { title: 'On to Stripe' };
