import type { LedgerAccount } from '@markethall/shared';

export const ACCOUNTS: Record<LedgerAccount, { name: string; holds: string }> = {
  platform_balance: { name: 'Marketplace at Stripe', holds: 'What reached your Stripe account' },
  seller_balance: { name: 'Sellers at Stripe', holds: 'What their Stripe accounts hold' },
  seller_bank: { name: 'Sellers’ banks', holds: 'What Stripe has paid out to them' },
  seller_cash: { name: 'Paid outside Stripe', holds: 'What buyers paid to sellers directly' },
  seller_earnings: { name: 'Sellers’ earnings', holds: 'Their share of each sale' },
  seller_stripe_fees: { name: 'Sellers’ Stripe fees', holds: 'The fees that sellers bear' },
  commission: { name: 'Commission', holds: 'What the marketplace has earned' },
  promotions: { name: 'Promotions', holds: 'What your coupons have cost' },
  stripe_fees: { name: 'Stripe’s fees', holds: 'The fees that the marketplace bears' },
};
