'use client';

import { type ReactNode, useState } from 'react';
import { messageOf } from '@/lib/api/errors';
import { Button, type ButtonProps } from './button';
import { useToast } from './toast';

/** A button that shows a spinner while `action` runs, and an error toast if it fails. */
export function ActionButton({
  action,
  ...props
}: Omit<ButtonProps, 'onClick' | 'busy'> & { action: () => Promise<unknown> }): ReactNode {
  const [busy, setBusy] = useState(false);
  const toast = useToast();

  function run(): void {
    if (busy) return;
    setBusy(true);
    action()
      .catch((error: unknown) => toast(messageOf(error), 'bad'))
      .finally(() => setBusy(false));
  }

  return <Button busy={busy} onClick={run} {...props} />;
}
