import { Pencil } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { CategoryField } from '@/components/dashboard/category-field';
import { FormDialog } from '@/components/dashboard/form-dialog';
import {
  CountField,
  FIELD_PAIR,
  MoneyField,
  PercentField,
} from '@/components/dashboard/number-fields';
import type { Saved } from '@/components/dashboard/use-saved';
import { Button } from '@/components/ui/button';
import { SelectField, TextField } from '@/components/ui/fields';
import { labelsOf } from '@/components/ui/tone';
import { callApi } from '@/lib/api/browser';
import { ApiError } from '@/lib/api/errors';
import { count } from '@/lib/words';
import { PRODUCT_STATUSES } from '../../seller-words';
import { useShopParams } from '../../shop-context';
import { type BulkChange, readBulkEdit } from './read-bulk-edit';

const UNCHANGED = { '': 'Leave as it is' };

export function BulkEditDialog({
  productIds,
  onSaved,
}: {
  productIds: string[];
  onSaved: Saved;
}): ReactNode {
  const params = useShopParams();
  const products = count(productIds.length, 'product');

  async function save(change: BulkChange): Promise<void> {
    if (Object.values(change).every((value) => value === undefined))
      throw new ApiError('Choose something to change.');
    await callApi('PATCH /sellers/:sellerId/products', { params, body: { ...change, productIds } });
    await onSaved(`${products} ${productIds.length === 1 ? 'is' : 'are'} changed.`);
  }

  return (
    <FormDialog
      trigger={
        <Button>
          <Pencil /> Edit
        </Button>
      }
      title={`Edit ${products}`}
      description="Only what you choose here changes. A price or a stock applies to every variant."
      submitLabel="Apply"
      read={readBulkEdit}
      save={save}
    >
      <div className={FIELD_PAIR}>
        <SelectField
          name="status"
          label="Status"
          options={{ ...UNCHANGED, ...labelsOf(PRODUCT_STATUSES) }}
        />
      </div>
      <Change
        name="priceAction"
        label="Price"
        actions={{ set: 'Set to', raise: 'Raise by', lower: 'Lower by' }}
      >
        {(action) =>
          action === 'set' ? (
            <MoneyField name="price" label="New price" />
          ) : (
            <PercentField name="price" label="Percentage" />
          )
        }
      </Change>
      <Change name="stockAction" label="Stock" actions={{ set: 'Set to', clear: 'Make unlimited' }}>
        {(action) => action === 'set' && <CountField name="stock" label="New stock" />}
      </Change>
      <Change name="categoryAction" label="Category" actions={{ set: 'Move to', clear: 'Remove' }}>
        {(action) =>
          action === 'set' && (
            <CategoryField label="New category" placeholder="Home > Ceramics" hint={null} />
          )
        }
      </Change>
      <div className={FIELD_PAIR}>
        <TextField
          name="addTags"
          label="Add tags"
          placeholder="Such as sale, gift"
          autoComplete="off"
        />
        <TextField name="removeTags" label="Remove tags" autoComplete="off" />
      </div>
    </FormDialog>
  );
}

interface ChangeProps {
  name: string;
  label: string;
  actions: Record<string, string>;
  /** The field that the chosen action needs. */
  children: (action: string) => ReactNode;
}

function Change({ actions, children, ...field }: ChangeProps): ReactNode {
  const [action, setAction] = useState('');
  return (
    <div className={FIELD_PAIR}>
      <SelectField
        {...field}
        options={{ ...UNCHANGED, ...actions }}
        value={action}
        onChange={({ target }) => setAction(target.value)}
      />
      {action && children(action)}
    </div>
  );
}
