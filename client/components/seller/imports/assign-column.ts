import type { ImportColumns, ImportField } from '@markethall/shared';
import { IMPORT_FIELDS } from '@markethall/shared/constants';

export function fieldOf(columns: ImportColumns, header: string): ImportField | undefined {
  return IMPORT_FIELDS.find((field) => columns[field] === header);
}

/**
 * Returns the mapping changes that assign a column to `field` (or to nothing) and unassign it from
 * any other field.
 */
export function assignColumn(
  inUse: ImportColumns,
  header: string,
  field: ImportField | undefined,
): ImportColumns {
  const former = IMPORT_FIELDS.filter((one) => inUse[one] === header);
  return {
    ...Object.fromEntries(former.map((one) => [one, null])),
    ...(field && { [field]: header }),
  };
}
