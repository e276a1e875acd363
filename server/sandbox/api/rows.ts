import type { Row } from '../store/table';

export interface SavedAnswerRow extends Row {
  version: 'v1' | 'v2';
  fingerprint: string;
  status: number;
  /** Stored as JSON text, which uses less memory than the parsed object. */
  body: string;
}
