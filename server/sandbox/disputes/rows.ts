import type { Metadata } from '../api/params';
import type { Row } from '../store/table';
import type { Evidence } from './evidence-fields';

export interface DisputeRow extends Row {
  charge: string;
  amount: number;
  currency: string;
  reason: string;
  /** An inquiry only asks questions. A chargeback takes the money. */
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
