import type { Row } from '../store/table';

/** A file's content is checked and thrown away. */
export interface FileRow extends Row {
  purpose: 'dispute_evidence';
  filename: string;
  size: number;
  type: string;
}
