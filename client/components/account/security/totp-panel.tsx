'use client';

import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { Badge } from '@/components/ui/badge';
import { Button } from '@/components/ui/button';
import { Panel } from '@/components/ui/card';
import { TextField } from '@/components/ui/fields';
import { FormDialog } from '@/components/ui/form-dialog';
import { useSite } from '@/components/ui/site/site-context';
import { callAuth } from '@/lib/api/call-auth';
import { BackupCodes } from './backup-codes';
import { TotpSetup } from './totp-setup';
import { useAccountSaved } from './use-account-saved';

/** The server returns these only once, and they are kept only while on screen. */
interface Secrets {
  totpURI?: string;
  backupCodes: string[];
}

interface TotpPanelProps {
  isOn: boolean;
  hasPassword: boolean;
}

export function TotpPanel({ isOn, hasPassword }: TotpPanelProps): ReactNode {
  const t = useTranslations('account.security.totp');
  const label = useTranslations('security.fields');
  const { viewer, marketplace } = useSite();
  const saved = useAccountSaved();
  const [secrets, setSecrets] = useState<Secrets>();
  const hide = (): void => setSecrets(undefined);

  const actions = {
    turnOn: async (body: object) => setSecrets(await callAuth<Secrets>('two-factor/enable', body)),
    renew: async (body: object) =>
      setSecrets(await callAuth<Secrets>('two-factor/generate-backup-codes', body)),
    turnOff: (body: object) =>
      callAuth('two-factor/disable', body).then(() => saved(t('turnedOff'))),
  };

  function dialogFor(action: keyof typeof actions): ReactNode {
    return (
      <FormDialog
        key={action}
        trigger={
          <Button variant="secondary" size="sm">
            {t(`${action}.button`)}
          </Button>
        }
        title={t(`${action}.title`)}
        description={t(`${action}.text`)}
        submitLabel={t(`${action}.submit`)}
        submitVariant={action === 'turnOff' ? 'danger' : 'primary'}
        read={(values) => ({ password: values.raw('password') })}
        save={actions[action]}
      >
        {hasPassword && (
          <TextField
            name="password"
            label={label('password')}
            type="password"
            autoComplete="current-password"
          />
        )}
      </FormDialog>
    );
  }

  function content(): ReactNode {
    if (secrets?.totpURI) {
      const finish = async (): Promise<void> => {
        await saved(t('turnedOn'));
        setSecrets({ backupCodes: secrets.backupCodes });
      };
      return <TotpSetup uri={secrets.totpURI} onDone={finish} onCancel={hide} />;
    }
    if (secrets) return <BackupCodes codes={secrets.backupCodes} onDone={hide} />;
    if (!isOn && marketplace.sendsMail && !viewer.user?.emailVerified) {
      return <p className="text-sm text-muted">{t('verifyFirst')}</p>;
    }
    const offered = isOn ? (['renew', 'turnOff'] as const) : (['turnOn'] as const);
    return <div className="flex flex-wrap gap-2">{offered.map(dialogFor)}</div>;
  }

  const title = (
    <span className="flex flex-wrap items-center gap-2">
      {t('title')}
      <Badge tone={isOn ? 'good' : 'neutral'} label={t(isOn ? 'on' : 'off')} />
    </span>
  );
  return (
    <Panel title={title} description={t('text')}>
      {content()}
    </Panel>
  );
}
