import type { ReactNode } from 'react';
import { FilterSelect, TableFilters } from '@/components/ui/table-filters';
import { labelsOf } from '@/components/ui/tone';
import type { UrlFilters } from '@/lib/use-url-filters';
import { ORDER_KINDS, ORDER_STATUSES } from './order-words';
import { FLAG_FILTERS, FULFILMENT_FILTERS } from './sale-progress';
import type { Area } from './sales-table';

const { paid, awaiting_payment, expired, cancelled } = ORDER_STATUSES;

/** A seller never sees a payment through Stripe until it has cleared. */
const PAYMENTS = {
  seller: labelsOf({ paid, awaiting_payment, expired, cancelled }),
  admin: labelsOf(ORDER_STATUSES),
};

export function SaleFilters({ area, filters }: { area: Area; filters: UrlFilters }): ReactNode {
  return (
    <TableFilters filters={filters} searchLabel="Search by number or buyer">
      <div className="flex basis-full sm:contents">
        <FilterSelect
          filters={filters}
          name="fulfilment"
          label="Fulfilment"
          all="Any fulfilment"
          options={FULFILMENT_FILTERS}
        />
      </div>
      <div className="flex basis-full sm:contents">
        <FilterSelect
          filters={filters}
          name="flag"
          label="After the sale"
          all="Any outcome"
          options={FLAG_FILTERS}
        />
      </div>
      <FilterSelect
        filters={filters}
        name="status"
        label="Payment"
        all="Paid or not"
        options={PAYMENTS[area]}
      />
      <FilterSelect
        filters={filters}
        name="kind"
        label="Kind"
        all="Any kind"
        options={ORDER_KINDS}
      />
    </TableFilters>
  );
}
