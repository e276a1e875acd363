'use client';

import { X } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { Dialog } from 'radix-ui';
import { type ReactNode, useState } from 'react';
import { Async } from '@/components/ui/async';
import { Button } from '@/components/ui/button';
import { useSite } from '@/components/ui/site/site-context';
import { useApiOnce } from '@/lib/api/use-api';
import { SignInSteps } from './sign-in-steps';

interface ConfirmSignInDialogProps {
  onClose: (isConfirmed: boolean) => void;
}

export function ConfirmSignInDialog({ onClose }: ConfirmSignInDialogProps): ReactNode {
  const t = useTranslations('security.confirm');
  const { viewer, marketplace } = useSite();
  const methods = useApiOnce('GET /me/sign-in-methods', {});
  const [opener] = useState(() => document.activeElement);
  // Wait for the sign-in methods before opening, so that the first field gets focus.
  if (!methods.data && !methods.error) return null;

  return (
    <Dialog.Root open onOpenChange={() => onClose(false)}>
      <Dialog.Portal>
        <Dialog.Overlay className="fixed inset-0 z-45 grid grid-cols-1 place-items-center overflow-y-auto bg-shade/55 p-3 backdrop-blur-xs">
          <Dialog.Content
            onInteractOutside={(event) => event.preventDefault()}
            onCloseAutoFocus={() => opener instanceof HTMLElement && opener.focus()}
            className="relative w-full max-w-sm animate-rise rounded-2xl border bg-surface p-5 shadow-float sm:p-6"
          >
            <Dialog.Title className="text-lg font-semibold tracking-tight">
              {t('title')}
            </Dialog.Title>
            <Dialog.Description className="mt-1 mb-5 text-sm leading-relaxed text-muted">
              {t('text')}
            </Dialog.Description>
            <Async of={methods}>
              {({ hasPassword, passkeys }) => (
                <SignInSteps
                  knownEmail={viewer.user?.email}
                  offers={{
                    password: hasPassword,
                    passkey: passkeys.length > 0,
                    // Signing in with an emailed code would remove the password of an unverified
                    // account.
                    code: marketplace.sendsMail && viewer.user?.emailVerified === true,
                  }}
                  onSignedIn={() => onClose(true)}
                />
              )}
            </Async>
            <Dialog.Close asChild>
              <Button
                variant="ghost"
                size="icon"
                aria-label={t('cancel')}
                className="absolute top-4 right-4"
              >
                <X />
              </Button>
            </Dialog.Close>
          </Dialog.Content>
        </Dialog.Overlay>
      </Dialog.Portal>
    </Dialog.Root>
  );
}
