import { MIN_PASSWORD_LENGTH } from '@markethall/shared/constants';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { TextField } from '@/components/ui/fields';

export function NewPasswordField({ name, label }: { name: string; label: string }): ReactNode {
  const t = useTranslations('auth.fields');
  return (
    <TextField
      name={name}
      label={label}
      type="password"
      autoComplete="new-password"
      hint={t('passwordHint', { count: MIN_PASSWORD_LENGTH })}
    />
  );
}
