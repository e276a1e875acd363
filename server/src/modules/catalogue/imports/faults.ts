import { shorten } from '../../../infra/text';

/** The whole file cannot be imported. The seller sees the message. */
export class FileFault extends Error {
  override name = 'FileFault';

  constructor(
    message: string,
    readonly row = 0,
  ) {
    super(message);
  }
}

/** One row is skipped. The seller sees the message. */
export class RowFault extends Error {
  override name = 'RowFault';
}

/** Shortens and quotes a cell's text for use in a message. */
export function quote(cell: string): string {
  return `"${shorten(cell, 80)}"`;
}
