import { clsx } from 'clsx';
import type { ReactNode } from 'react';

const SHOWN_FROM = {
  sm: 'max-sm:hidden',
  md: 'max-md:hidden',
  xl: 'max-xl:hidden',
};

export interface Column<Row> {
  header: string;
  /** Shown in place of `header`. */
  heading?: ReactNode;
  cell: (row: Row) => ReactNode;
  /** The breakpoint below which the column is hidden, to avoid horizontal scrolling. */
  from?: keyof typeof SHOWN_FROM;
  numeric?: boolean;
  /** Lets long text wrap. */
  wraps?: boolean;
}

interface TableProps<Row> {
  label: string;
  columns: Column<Row>[];
  rows: Row[];
}

/** A `stretched` link in a cell makes its whole row clickable. */
export function Table<Row extends { id: string }>(props: TableProps<Row>): ReactNode {
  const { label, columns, rows } = props;
  return (
    <table aria-label={label} className="w-full text-left text-sm">
      <thead className="text-xs text-muted">
        <tr>
          {columns.map((column) => (
            <th
              key={column.header}
              scope="col"
              className={clsx('py-2.5 font-medium', cellClass(column))}
            >
              {column.heading ?? column.header}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map((row) => (
          <tr key={row.id} className="relative border-t has-[.stretched]:hover:bg-sunken/50">
            {columns.map((column) => (
              <td key={column.header} className={clsx('py-3', cellClass(column))}>
                {column.cell(row)}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

function cellClass<Row>({ from, numeric, wraps }: Column<Row>): string {
  return clsx(
    'px-4 sm:first:pl-6 sm:last:pr-6',
    from && SHOWN_FROM[from],
    numeric && 'text-right tabular-nums',
    wraps ? 'min-w-40' : 'whitespace-nowrap',
  );
}

interface TitleCellProps {
  media?: ReactNode;
  title: ReactNode;
  detail?: ReactNode;
}

export function TitleCell({ media, title, detail }: TitleCellProps): ReactNode {
  return (
    <div className="flex items-center gap-3">
      {media}
      <div className="min-w-0">
        <div className="line-clamp-2 font-medium has-focus-visible:overflow-visible">{title}</div>
        {detail && <div className="line-clamp-1 text-[13px] text-muted">{detail}</div>}
      </div>
    </div>
  );
}
