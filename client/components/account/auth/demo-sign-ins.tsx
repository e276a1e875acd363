'use client';

import type { DemoSignIn } from '@markethall/shared';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { ActionButton } from '@/components/ui/action-button';
import { useSite } from '@/components/ui/site/site-context';
import { signIn } from '@/lib/api/auth';
import { hardNavigate } from '@/lib/hard-navigate';
import { TotpStep } from './totp-step';

const HOMES: Partial<Record<string, string>> = { seller: '/seller', owner: '/admin' };

export function DemoSignIns({ next }: { next: string }): ReactNode {
  const t = useTranslations('auth.demo');
  const { demoSignIns } = useSite().marketplace;
  const [afterTotp, setAfterTotp] = useState<string>();
  if (demoSignIns.length === 0) return null;

  async function enter({ role, email, password }: DemoSignIn): Promise<void> {
    const home = next === '/' ? (HOMES[role.toLowerCase()] ?? next) : next;
    if ((await signIn({ email, password })) === 'needs-totp') setAfterTotp(home);
    else await hardNavigate(home);
  }

  if (afterTotp) {
    return (
      <div className="mt-7 rounded-xl bg-sunken p-4">
        <TotpStep
          onSignedIn={() => hardNavigate(afterTotp)}
          onBack={() => setAfterTotp(undefined)}
        />
      </div>
    );
  }
  return (
    <section aria-labelledby="demo" className="mt-7 rounded-xl bg-sunken p-4">
      <h2 id="demo" className="text-sm font-medium">
        {t('title')}
      </h2>
      <div className="mt-3 flex flex-wrap gap-2">
        {demoSignIns.map((person) => (
          <ActionButton
            key={person.email}
            variant="secondary"
            className="flex-1 capitalize"
            action={() => enter(person)}
          >
            {t('role', { role: person.role })}
          </ActionButton>
        ))}
      </div>
    </section>
  );
}
