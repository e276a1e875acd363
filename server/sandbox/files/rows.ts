import type { Row } from '../store/table';

/** Only a file's metadata is stored. Its content is validated and then discarded. */
export interface FileRow extends Row {
  purpose: 'dispute_evidence';
  filename: string;
  size: number;
  type: string;
}
