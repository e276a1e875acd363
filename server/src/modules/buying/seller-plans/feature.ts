import type { Feature } from '../../../infra/feature';
import { bookPlanChargeJob } from './book-payments';
import {
  checkPlanJob,
  disputeChangedJob,
  invoiceChangedJob,
  refundChangedJob,
  sessionChangedJob,
  subscriptionChangedJob,
  sweepPlansJob,
} from './jobs';
import { personalData } from './personal-data';
import { routes } from './routes';
import { prepareStripeJob } from './stripe-catalogue';

export const sellerPlans: Feature = {
  routes,
  jobs: [
    prepareStripeJob,
    checkPlanJob,
    sweepPlansJob,
    sessionChangedJob,
    subscriptionChangedJob,
    invoiceChangedJob,
    bookPlanChargeJob,
    refundChangedJob,
    disputeChangedJob,
  ],
  stripeEvents: {
    'checkout.session.completed': sessionChangedJob,
    'checkout.session.expired': sessionChangedJob,
    'customer.subscription.updated': subscriptionChangedJob,
    'customer.subscription.deleted': subscriptionChangedJob,
    'invoice.paid': invoiceChangedJob,
    'invoice.payment_failed': invoiceChangedJob,
    'refund.created': refundChangedJob,
    'refund.updated': refundChangedJob,
    'refund.failed': refundChangedJob,
    'charge.dispute.created': disputeChangedJob,
    'charge.dispute.funds_withdrawn': disputeChangedJob,
    'charge.dispute.funds_reinstated': disputeChangedJob,
  },
  personalData,
};
