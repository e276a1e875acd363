import { PLATFORM, type Sandbox } from '../context';

const PROCESSING_PERCENT = 2.9;
const PROCESSING_FIXED = 30;

export const DISPUTE_FEE = 1500;

/** Rounds half up, using integer arithmetic. `percent` has at most two decimal places. */
export function percentOf(amount: number, percent: number): number {
  return Math.floor((amount * Math.round(percent * 100) + 5000) / 10_000);
}

export function processingFee(amount: number): number {
  return percentOf(amount, PROCESSING_PERCENT) + PROCESSING_FIXED;
}

/** Whether Stripe bills this account's fees to the platform, as separate balance transactions. */
export function platformPaysFeesOf({ store }: Sandbox, owner: string): boolean {
  return owner !== PLATFORM && store.accounts.follow(owner).feesCollector === 'application';
}
