import { type ReactNode, useId } from 'react';
import type { InputProps } from '@/components/ui/controls';
import { type FieldProps, TextField } from '@/components/ui/fields';
import { useApi } from '@/lib/api/use-api';

export function CategoryField(props: Partial<FieldProps> & InputProps): ReactNode {
  const listId = useId();
  const categories = useApi('GET /categories', { query: { limit: 100 } });
  return (
    <>
      <datalist id={listId}>
        {categories.data?.data.map(({ slug, name }) => (
          <option key={slug} value={name} />
        ))}
      </datalist>
      <TextField
        name="category"
        label="Category"
        list={listId}
        autoComplete="off"
        hint="Choose one, or type a new one."
        {...props}
      />
    </>
  );
}
