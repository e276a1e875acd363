import type { Row } from '../store/table';

export interface SavedAnswerRow extends Row {
  version: 'v1' | 'v2';
  fingerprint: string;
  status: number;
  /** As JSON, which is smaller in memory than the objects. */
  body: string;
}
