'use client';

import type { ReactNode } from 'react';
import { Async } from '@/components/ui/async';
import { useSite } from '@/components/ui/site/site-context';
import { useApi } from '@/lib/api/use-api';
import { DetailsPanel } from './details-panel';
import { PasskeysPanel } from './passkeys-panel';
import { SessionsPanel } from './sessions-panel';
import { TotpPanel } from './totp-panel';

export function SecuritySettings(): ReactNode {
  const { user } = useSite().viewer;
  const methods = useApi('GET /me/sign-in-methods', {});
  if (!user) return null;

  return (
    <Async of={methods}>
      {({ hasPassword, hasTotp, passkeys }) => (
        <div className="space-y-6">
          <DetailsPanel user={user} hasPassword={hasPassword} />
          <PasskeysPanel passkeys={passkeys} />
          <TotpPanel isOn={hasTotp} hasPassword={hasPassword} />
          <SessionsPanel />
        </div>
      )}
    </Async>
  );
}
