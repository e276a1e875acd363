import { useTranslations } from 'next-intl';
import { type ReactNode, useId, useState } from 'react';
import type { InputProps } from '@/components/ui/controls';
import { type FieldProps, TextField } from '@/components/ui/fields';
import { useApi } from '@/lib/api/use-api';
import { useDebounced } from '@/lib/use-debounced';
import { tidyPath } from './category-path';

const DEBOUNCE_MS = 200;
const MAX_SEARCH_LENGTH = 200;

export function CategoryField(props: Partial<FieldProps> & InputProps): ReactNode {
  const t = useTranslations('dashboard.category');
  const listId = useId();
  const [typed, setTyped] = useState('');
  const q = useDebounced(tidyPath(typed).slice(0, MAX_SEARCH_LENGTH), DEBOUNCE_MS);
  const categories = useApi('GET /category-paths', { query: { q } }, { keepPreviousData: true });

  return (
    <>
      <datalist id={listId}>
        {categories.data?.data.map((path) => (
          <option key={path} value={path} />
        ))}
      </datalist>
      <TextField
        name="category"
        label={t('label')}
        list={listId}
        autoComplete="off"
        hint={t('hint')}
        onInput={({ currentTarget }) => setTyped(currentTarget.value)}
        {...props}
      />
    </>
  );
}
