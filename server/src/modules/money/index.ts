// The ledger, and everything that moves money: payments, transfers, refunds, disputes and payouts.
import type { Feature } from '../../infra/feature';
import { disputes } from './disputes/feature';
import { ledger } from './ledger/feature';
import { payments } from './payments/feature';
import { payouts } from './payouts/feature';
import { refunds } from './refunds/feature';
import { transfers } from './transfers/feature';

export const moneyFeatures: Feature[] = [ledger, payments, transfers, refunds, disputes, payouts];

export { disputeFeeOf } from './disputes/book-dispute';
export { isDisputeStale, syncDispute } from './disputes/sync-dispute';
export { creditOf, debitOf } from './ledger/queries';
export { bookChargeFeeJob, chargeFeeOf } from './payments/book-charge-fee';
export {
  bookPlatformFee,
  findFirstPaymentTime,
  listPlatformFees,
} from './payments/book-platform-fees';
export { type Exchange, exchangeOfFee } from './payments/exchange';
export { releasePayment } from './payments/release-payment';
export { applicationFeeOf } from './payments/route-money';
export { settlePayment } from './payments/settle-payment';
export { isPayoutReturned, isPayoutStale, syncPayout } from './payouts/sync-payout';
export { isDebited } from './refunds/apply-refund';
export { reasonCannotCancel } from './refunds/cancel-paid-order';
export { recordRefund, trySendRefund } from './refunds/issue-refund';
export {
  checkRefundableLines,
  quantityOf,
  refundableOf,
  type RefundBasis,
} from './refunds/price-refund';
export { readRefundBasis, toBuyerRefund } from './refunds/queries';
export { checkRefundJob, syncRefunds } from './refunds/sync-refunds';
export { claimDebts, readDues } from './transfers/debts';
export { sendTransfer } from './transfers/send-transfer';

// For joins and foreign keys. Lint refuses a write from another module.
export { type DisputeRow, disputes, disputeShares } from './disputes/tables';
export { ledgerEntries, ledgerLines, ledgerSums } from './ledger/tables';
export { payouts } from './payouts/tables';
export { type RefundRow, refunds } from './refunds/tables';
export { transfers } from './transfers/tables';
