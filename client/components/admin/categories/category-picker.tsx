import type { ManagedCategory } from '@markethall/shared';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { tidyPath } from '@/components/staff/fields/category-path';
import { Async } from '@/components/ui/async';
import { Choice, CHOICE_CARD } from '@/components/ui/choices';
import { TextField } from '@/components/ui/fields';
import { useFormState } from '@/components/ui/form';
import { LoadingRows } from '@/components/ui/states';
import { useApi } from '@/lib/api/use-api';

const MAX_SHOWN = 5;

interface CategoryPickerProps {
  name: string;
  label: string;
  /** This category and its descendants cannot be selected. */
  exclude: ManagedCategory;
  chosen: ManagedCategory | undefined;
  onChoose: (category: ManagedCategory) => void;
}

/** Submits the selected category's id as the field `name`. */
export function CategoryPicker(props: CategoryPickerProps): ReactNode {
  const t = useTranslations('categories');
  const { name, label, exclude, chosen, onChoose } = props;
  const [typed, setTyped] = useState('');
  const { clearErrors } = useFormState();
  const query = { q: tidyPath(typed).slice(0, 200), limit: 50 };
  const found = useApi('GET /admin/categories', { query }, { keepPreviousData: true });

  function toShow(all: ManagedCategory[]): ManagedCategory[] {
    const possible = all.filter(({ path }) => !`${path} > `.startsWith(`${exclude.path} > `));
    const shown = possible.slice(0, MAX_SHOWN);
    // Keep the selected category visible when the search changes.
    return chosen && !shown.some(({ id }) => id === chosen.id) ? [chosen, ...shown] : shown;
  }

  return (
    <div className="space-y-2">
      {/* Both inputs share a name: the form reads the first one's value, and the search box
          shows the error. */}
      <input type="hidden" name={name} value={chosen?.id ?? ''} />
      <TextField
        name={name}
        type="search"
        describeTheirs={null}
        label={label}
        placeholder={t('search')}
        autoComplete="off"
        value={typed}
        onChange={({ target }) => setTyped(target.value)}
      />
      <Async of={found} loading={<LoadingRows rows={2} />}>
        {({ data }) =>
          toShow(data).length === 0 ? (
            <p className="py-3 text-sm text-muted">{t('picker.none')}</p>
          ) : (
            <div role="radiogroup" aria-label={t('picker.found')} className="space-y-1.5">
              {toShow(data).map((category) => (
                <Choice
                  key={category.id}
                  type="radio"
                  name="found"
                  label={category.path}
                  checked={category.id === chosen?.id}
                  onChange={() => {
                    onChoose(category);
                    clearErrors(name);
                  }}
                  className={CHOICE_CARD}
                />
              ))}
            </div>
          )
        }
      </Async>
    </div>
  );
}
