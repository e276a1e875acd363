'use client';

import { Mail } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { ActionButton } from '@/components/ui/action-button';
import { Button } from '@/components/ui/button';
import { sendSignInCode, type SignInResult } from '@/lib/api/auth';
import { CodeStep } from './code-step';
import { EmailStep, PasswordStep } from './first-steps';
import { PasskeyButton } from './passkey-button';
import { TotpStep } from './totp-step';

interface SignInStepsProps {
  /** Set when a signed-in user is confirming their identity, so the email field is hidden. */
  knownEmail?: string;
  offers: { password: boolean; passkey: boolean; code: boolean };
  onSignedIn: () => Promise<void> | void;
}

/** All the sign-in methods. Both the sign-in page and the confirmation dialog use it. */
export function SignInSteps({ knownEmail, offers, onSignedIn }: SignInStepsProps): ReactNode {
  const t = useTranslations('security.signIn');
  const [step, setStep] = useState<'start' | 'email' | 'code' | 'totp'>('start');
  const [typedEmail, setTypedEmail] = useState('');
  const email = knownEmail ?? typedEmail;
  const back = (): void => setStep('start');

  async function proceed(result: SignInResult): Promise<void> {
    if (result === 'needs-totp') setStep('totp');
    else await onSignedIn();
  }

  async function sendCode(recipient: string): Promise<void> {
    await sendSignInCode(recipient);
    setTypedEmail(recipient);
    setStep('code');
  }

  if (step === 'totp') return <TotpStep onSignedIn={onSignedIn} onBack={back} />;
  if (step === 'code') {
    return <CodeStep email={email} isKnown={Boolean(knownEmail)} onDone={proceed} onBack={back} />;
  }
  if (step === 'email') return <EmailStep email={email} onSend={sendCode} onBack={back} />;

  const codeButtonStyle = { variant: 'secondary', className: 'w-full' } as const;
  const codeLabel = (
    <>
      <Mail /> {t('withCode')}
    </>
  );
  return (
    <div className="space-y-3">
      {offers.password && (
        <PasswordStep
          email={email}
          isKnown={Boolean(knownEmail)}
          onEmailChange={setTypedEmail}
          onDone={proceed}
        />
      )}
      {offers.passkey && <PasskeyButton onSignedIn={onSignedIn} />}
      {offers.code &&
        (knownEmail ? (
          <ActionButton {...codeButtonStyle} action={() => sendCode(knownEmail)}>
            {codeLabel}
          </ActionButton>
        ) : (
          <Button {...codeButtonStyle} onClick={() => setStep('email')}>
            {codeLabel}
          </Button>
        ))}
    </div>
  );
}
