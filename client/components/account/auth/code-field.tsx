import type { ReactNode } from 'react';
import { type FieldProps, TextField } from '@/components/ui/fields';

/** For six digits, from a mail or an app. */
export function CodeField(props: FieldProps & { autoFocus?: boolean }): ReactNode {
  return <TextField inputMode="numeric" autoComplete="one-time-code" maxLength={20} {...props} />;
}
