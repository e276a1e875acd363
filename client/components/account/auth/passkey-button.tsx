'use client';

import { Fingerprint } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Form, FormError, SubmitButton } from '@/components/ui/form';
import { canUsePasskeys, signInWithPasskey } from '@/lib/api/passkeys';
import { useHydrated } from '@/lib/use-hydrated';

interface PasskeyButtonProps {
  onSignedIn: () => Promise<void> | void;
}

export function PasskeyButton({ onSignedIn }: PasskeyButtonProps): ReactNode {
  const t = useTranslations('security.signIn');
  // Most browsers support passkeys, so the server renders the button to avoid a layout shift.
  if (useHydrated() && !canUsePasskeys()) return null;

  return (
    <Form onSubmit={() => signInWithPasskey().then(onSignedIn)} className="space-y-3">
      <SubmitButton variant="secondary" className="w-full">
        <Fingerprint /> {t('withPasskey')}
      </SubmitButton>
      <FormError />
    </Form>
  );
}
