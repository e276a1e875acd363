export { StripeReturn as default } from '@/components/seller/stripe-handoff';

export const metadata = { title: 'Back from Stripe' };
