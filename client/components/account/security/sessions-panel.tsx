'use client';

import type { Session } from '@markethall/shared';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { ActionButton } from '@/components/ui/action-button';
import { Badge } from '@/components/ui/badge';
import { Panel } from '@/components/ui/card';
import { LocalTime } from '@/components/ui/local-time';
import { Paged } from '@/components/ui/paged';
import { callApi } from '@/lib/api/browser';
import { usePagedList } from '@/lib/api/use-paged-list';
import { SettingRow } from './setting-row';
import { useAccountSaved } from './use-account-saved';

export function SessionsPanel(): ReactNode {
  const t = useTranslations('account.security.sessions');
  const list = usePagedList('GET /me/sessions', {});
  const saved = useAccountSaved();

  async function endOthers(): Promise<void> {
    const { ended } = await callApi('DELETE /me/sessions');
    await saved(t('ended', { count: ended }));
  }

  const action = list.page.data?.data.some(({ isCurrent }) => !isCurrent) && (
    <ActionButton variant="secondary" size="sm" action={endOthers}>
      {t('endOthers')}
    </ActionButton>
  );
  const empty = <p className="px-4 py-4 text-sm text-muted sm:px-6">{t('noMore')}</p>;
  return (
    <Panel title={t('title')} description={t('text')} action={action} flush>
      <Paged list={list} empty={empty}>
        {(sessions) => (
          <ul className="divide-y">
            {sessions.map((session) => (
              <SessionRow key={session.id} {...session} />
            ))}
          </ul>
        )}
      </Paged>
    </Panel>
  );
}

function SessionRow({ id, device, ipAddress, signedInAt, isCurrent }: Session): ReactNode {
  const t = useTranslations('account.security.sessions');
  const saved = useAccountSaved();

  async function end(): Promise<void> {
    await callApi('DELETE /me/sessions/:sessionId', { params: { sessionId: id } });
    await saved(t('ended', { count: 1 }));
  }

  const time = (): ReactNode => <LocalTime value={signedInAt} withTime />;
  return (
    <SettingRow
      title={device ?? t('unknownDevice')}
      text={ipAddress ? t.rich('sinceFrom', { time, ipAddress }) : t.rich('since', { time })}
    >
      {isCurrent ? (
        <Badge tone="good" label={t('current')} />
      ) : (
        <ActionButton variant="secondary" size="sm" action={end}>
          {t('end')}
        </ActionButton>
      )}
    </SettingRow>
  );
}
