import type { ApiKey, ApiKeyChange } from '@markethall/shared';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useHasRole } from '@/components/staff/dashboard/shop-context';
import { useStaff } from '@/components/staff/dashboard/use-staff';
import { Button } from '@/components/ui/button';
import { ConfirmDialog } from '@/components/ui/confirm-dialog';
import { CopyButton } from '@/components/ui/copy';
import { LocalTime } from '@/components/ui/local-time';
import { EditButton } from '@/components/ui/row-buttons';
import type { Saved } from '@/components/ui/use-saved';
import { callApi } from '@/lib/api/browser';
import { KeyDialog } from './key-dialog';

export function KeyRow({ apiKey, onSaved }: { apiKey: ApiKey; onSaved: Saved }): ReactNode {
  const t = useTranslations('apiKeys');
  const { route } = useStaff();
  const { id, kind, name, token, scopes, origins, lastUsedAt, revokedAt } = apiKey;
  const mayChange = useHasRole('owner') && !revokedAt;
  const params = { apiKeyId: id };

  async function change(body: ApiKeyChange): Promise<void> {
    await callApi(...route('PATCH /admin/api-keys/:apiKeyId', { params, body }));
    await onSaved(t('changed'));
  }

  async function revoke(): Promise<void> {
    await callApi(...route('DELETE /admin/api-keys/:apiKeyId', { params }));
    await onSaved(t('revoke.done'));
  }

  const dated = (key: 'lastUsed' | 'revokedAt', value: string): ReactNode =>
    t.rich(key, { time: () => <LocalTime value={value} withTime /> });

  return (
    <li className="flex flex-wrap items-center gap-x-4 gap-y-2 px-4 py-3.5 text-sm sm:px-6">
      <div className="min-w-0 grow basis-64 space-y-1">
        <p className="font-medium">{name}</p>
        <p className="truncate font-mono text-xs">{token}</p>
        <p className="text-[13px] text-muted">{[...scopes, ...origins].join(', ')}</p>
        <p className="text-[13px] text-muted">
          {lastUsedAt ? dated('lastUsed', lastUsedAt) : t('neverUsed')}
          {revokedAt && <> · {dated('revokedAt', revokedAt)}</>}
        </p>
      </div>
      <div className="flex items-center gap-1 empty:hidden">
        {kind === 'publishable' && !revokedAt && <CopyButton size="sm" text={token} />}
        {mayChange && (
          <>
            <KeyDialog
              kind={kind}
              initial={apiKey}
              trigger={<EditButton what={name} />}
              save={change}
            />
            <ConfirmDialog
              title={t('revoke.title', { name })}
              description={t(`revoke.${kind}`)}
              confirmLabel={t('revoke.confirm')}
              cancelLabel={t('revoke.keep')}
              action={revoke}
            >
              <Button variant="ghost" size="sm" aria-label={t('revoke.label', { name })}>
                {t('revoke.open')}
              </Button>
            </ConfirmDialog>
          </>
        )}
      </div>
    </li>
  );
}
