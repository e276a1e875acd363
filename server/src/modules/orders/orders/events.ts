import type { AppEvent } from '../../../infra/jobs/job';

export const paymentSettled: AppEvent<{ paymentId: string }> = { name: 'payment.settled' };

/** An order was placed that is to be paid on pickup or by bank transfer. */
export const directPaymentAwaited: AppEvent<{ paymentId: string }> = { name: 'payment.awaited' };

/** A payment that took its time, such as a bank debit, did not clear. */
export const paymentFailed: AppEvent<{ paymentId: string }> = { name: 'payment.failed' };

/** It was shipped, or became ready for pickup. */
export const orderDispatched: AppEvent<{ sellerOrderId: string }> = { name: 'order.dispatched' };
