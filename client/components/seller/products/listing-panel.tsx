import type { Product, ProductKind } from '@markethall/shared';
import { DEFAULT_LOW_STOCK } from '@markethall/shared/constants';
import type { ReactNode } from 'react';
import { CountField } from '@/components/dashboard/number-fields';
import { Panel } from '@/components/ui/card';
import { SelectField } from '@/components/ui/fields';
import { oneOf } from '@/lib/urls';
import { PRODUCT_KINDS } from '../seller-words';

export const LISTING_STATUSES = { active: 'Active', draft: 'Draft' };

const KIND_HINTS: Record<ProductKind, string> = {
  physical: 'Buyers give an address.',
  digital: 'Buyers download the files that you add.',
  service: 'Nothing is shipped.',
};

interface ListingPanelProps {
  product?: Product;
  kind: ProductKind;
  onKind: (kind: ProductKind) => void;
  children: ReactNode;
}

export function ListingPanel({ product, kind, onKind, children }: ListingPanelProps): ReactNode {
  return (
    <Panel title="Listing">
      {/* Sending a status would restore an archived product. */}
      {product?.status !== 'archived' && (
        <SelectField
          name="status"
          label="Status"
          options={LISTING_STATUSES}
          defaultValue={product?.status}
          hint="Only you can see a draft."
        />
      )}
      <SelectField
        name="kind"
        label="Kind"
        options={PRODUCT_KINDS}
        value={kind}
        onChange={({ target }) => onKind(oneOf(PRODUCT_KINDS, target.value) ?? kind)}
        hint={KIND_HINTS[kind]}
      />
      {children}
      <CountField
        name="lowStockAt"
        label="Low-stock warning"
        placeholder="Never"
        initial={product ? product.lowStockAt : DEFAULT_LOW_STOCK}
        hint="When this many are left, or fewer."
        optional
      />
    </Panel>
  );
}
