import type { ReactNode } from 'react';
import { type FieldProps, TextField } from '@/components/ui/fields';

/** A field for a six-digit code from an email or an authenticator app. */
export function CodeField(props: FieldProps & { autoFocus?: boolean }): ReactNode {
  return <TextField inputMode="numeric" autoComplete="one-time-code" maxLength={20} {...props} />;
}
