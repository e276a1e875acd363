import { shorten } from '../../../infra/text';

/** Why a file cannot be imported at all, in words for its seller. */
export class FileFault extends Error {
  override name = 'FileFault';

  constructor(
    message: string,
    readonly row = 0,
  ) {
    super(message);
  }
}

/** Why one row is left out, in words for its seller. */
export class RowFault extends Error {
  override name = 'RowFault';
}

/** A cell as a message shows it. */
export function quote(cell: string): string {
  return `"${shorten(cell, 80)}"`;
}
