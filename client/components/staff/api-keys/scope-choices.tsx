import { DEFAULT_SCOPES, type Scope, SCOPE_AREAS, SCOPES } from '@markethall/shared/scopes';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useStaff } from '@/components/staff/dashboard/use-staff';
import { ListFieldset } from '@/components/staff/fields/list-fieldset';
import { Select } from '@/components/ui/controls';
import type { FieldValues } from '@/lib/field-values';

export function readScopes({ text }: FieldValues): Scope[] {
  const chosen = SCOPE_AREAS.map((area) => `${area}:${text(`scope-${area}`)}`);
  return SCOPES.filter((scope) => chosen.includes(scope));
}

export function ScopeChoices({ initial = DEFAULT_SCOPES }: { initial?: Scope[] }): ReactNode {
  const t = useTranslations('apiKeys.scopes');
  const isOwners = useStaff().area === 'admin';
  const levels = { none: t('none'), read: t('read'), write: t('write') };
  return (
    <ListFieldset name="scopes" legend={t('legend')}>
      {SCOPE_AREAS.filter((area) => isOwners || area !== 'marketplace').map((area) => (
        <label key={area} className="flex items-center justify-between gap-3 text-sm">
          <span className="min-w-0">{t(`areas.${area}`)}</span>
          <Select
            name={`scope-${area}`}
            className="w-36 shrink-0"
            options={levels}
            defaultValue={(['write', 'read'] as const).find((level) =>
              initial.includes(`${area}:${level}`),
            )}
          />
        </label>
      ))}
    </ListFieldset>
  );
}
