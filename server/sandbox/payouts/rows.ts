import type { Row } from '../store/table';

export interface PayoutRow extends Row {
  amount: number;
  currency: string;
  status: 'pending' | 'paid' | 'failed';
  balanceTransaction: string;
  failureBalanceTransaction: string | null;
}
