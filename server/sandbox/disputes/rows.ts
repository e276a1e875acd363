import type { Metadata } from '../api/params';
import type { Row } from '../store/table';
import type { Evidence } from './evidence-fields';

export interface DisputeRow extends Row {
  charge: string;
  amount: number;
  currency: string;
  reason: string;
  /** An inquiry only requests information, whereas a chargeback withdraws the funds. */
  isInquiry: boolean;
  isSubmitted: boolean;
  outcome: 'won' | 'lost' | null;
  dueBy: number;
  evidence: Evidence;
  metadata: Metadata;
  balanceTransactions: string[];
}

export interface FraudWarningRow extends Row {
  charge: string;
}
