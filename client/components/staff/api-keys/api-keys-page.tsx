'use client';

import type { ApiKey, CreatedApiKey, NewApiKey } from '@markethall/shared';
import { MAX_API_KEYS } from '@markethall/shared/constants';
import { Plus } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { Disclosure } from '@/components/staff/dashboard/disclosure';
import { useHasRole } from '@/components/staff/dashboard/shop-context';
import { ShownOnce } from '@/components/staff/dashboard/shown-once';
import { useStaff } from '@/components/staff/dashboard/use-staff';
import { Async } from '@/components/ui/async';
import { Button } from '@/components/ui/button';
import { Card, Panel } from '@/components/ui/card';
import { CopyField } from '@/components/ui/copy';
import { FocusKeeper } from '@/components/ui/focus-keeper';
import { PageHeader } from '@/components/ui/page-header';
import { Paged } from '@/components/ui/paged';
import { useSaved } from '@/components/ui/use-saved';
import { createOnce } from '@/lib/api/browser';
import { useApi } from '@/lib/api/use-api';
import { usePagedList } from '@/lib/api/use-paged-list';
import { useReload } from '@/lib/api/use-reload';
import { KeyDialog } from './key-dialog';
import { KeyRow } from './key-row';
import { ReferenceLink } from './reference-link';

const KINDS: ApiKey['kind'][] = ['secret', 'publishable'];

export function ApiKeysPage(): ReactNode {
  const t = useTranslations('apiKeys');
  const { area, apiPath, route } = useStaff();
  const mayChange = useHasRole('owner');
  const active = useApi(
    ...route('GET /admin/api-keys', { query: { status: 'active', limit: MAX_API_KEYS } }),
  );
  const revoked = usePagedList(...route('GET /admin/api-keys', { query: { status: 'revoked' } }));
  const onSaved = useSaved({ mutate: useReload() });
  const [made, setMade] = useState<CreatedApiKey>();

  async function create(body: NewApiKey): Promise<void> {
    setMade(await createOnce(...route('POST /admin/api-keys', { body })));
    await onSaved(t('created'));
  }

  const list = (keys: ApiKey[], label: string): ReactNode => (
    <ul aria-label={label} className="divide-y">
      {keys.map((key) => (
        <KeyRow key={key.id} apiKey={key} onSaved={onSaved} />
      ))}
    </ul>
  );

  function panel(kind: ApiKey['kind'], all: ApiKey[]): ReactNode {
    const keys = all.filter((key) => key.kind === kind);
    const button = (
      <Button size="sm" variant={kind === 'secret' ? 'primary' : 'secondary'}>
        <Plus /> {t(`${kind}.create`)}
      </Button>
    );
    return (
      <Panel
        key={kind}
        flush
        title={t(`${kind}.title`)}
        description={t(`${kind}.${area}`)}
        action={mayChange && <KeyDialog kind={kind} trigger={button} save={create} />}
      >
        {keys.length > 0 ? (
          list(keys, t(`${kind}.title`))
        ) : (
          <p className="px-4 py-5 text-sm text-muted sm:px-6">{t('none')}</p>
        )}
      </Panel>
    );
  }

  return (
    <div className="max-w-3xl">
      <FocusKeeper state={active.data?.data.length}>
        <PageHeader title={t('title')} description={t(mayChange ? 'description' : 'forOwners')}>
          <ReferenceLink />
        </PageHeader>
        <Async of={active}>
          {({ data }) => (
            <>
              {made?.kind === 'secret' && data.some(({ id }) => id === made.id) && (
                <ShownOnce label={t('secretLabel')} text={made.secret}>
                  {t('shownOnce', { name: made.name })}
                </ShownOnce>
              )}
              {KINDS.map((kind) => panel(kind, data))}
              <Panel title={t('address')} description={t('addressText')}>
                <CopyField label={t('address')} text={location.origin + apiPath} />
              </Panel>
            </>
          )}
        </Async>
        {Boolean(revoked.page.data?.data.length) && (
          <Card>
            <Disclosure label={t('revokedKeys')}>
              <Paged list={revoked} empty={null}>
                {(keys) => list(keys, t('revokedKeys'))}
              </Paged>
            </Disclosure>
          </Card>
        )}
      </FocusKeeper>
    </div>
  );
}
