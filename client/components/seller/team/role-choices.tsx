import { SHOP_ROLES, type ShopRole } from '@markethall/shared/constants';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Choice, CHOICE_CARD } from '@/components/ui/choices';
import { ConflictNote } from '@/components/ui/conflict-note';
import type { FieldValues } from '@/lib/field-values';

export function readRole({ text }: FieldValues): ShopRole {
  return SHOP_ROLES.find((role) => role === text('role')) ?? 'fulfilment';
}

export function RoleChoices({ initial }: { initial: ShopRole }): ReactNode {
  const t = useTranslations('team');
  return (
    <fieldset className="min-w-0 space-y-2">
      <legend className="mb-1.5 text-sm font-medium">{t('role')}</legend>
      {SHOP_ROLES.map((role) => (
        <Choice
          key={role}
          type="radio"
          name="role"
          value={role}
          defaultChecked={role === initial}
          className={CHOICE_CARD}
          label={t(`roles.${role}.name`)}
          hint={t(`roles.${role}.may`)}
        />
      ))}
      <ConflictNote
        name="role"
        describe={(role) => ({
          shown: t(`roles.${SHOP_ROLES.find((one) => one === role) ?? initial}.name`),
        })}
      />
    </fieldset>
  );
}
