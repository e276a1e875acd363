import type { Cancellation } from '@markethall/shared';
import { ArrowUpRight } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { CancelDialog } from '@/components/sales/subscriptions/cancel-dialog';
import { ActionButton } from '@/components/ui/action-button';
import { Button, buttonClass } from '@/components/ui/button';
import { callApi } from '@/lib/api/browser';
import { hardNavigate } from '@/lib/hard-navigate';
import { ChangeAddress } from './change-address';
import { ChangePlan, type SubscriptionProps } from './change-plan';
import { PauseActions } from './pause-actions';

export function SubscriptionActions({ subscription, saved }: SubscriptionProps): ReactNode {
  const t = useTranslations('subscriptions.actions');
  const { id, item, shop, status, cancelAt, paymentUrl } = subscription;
  const params = { subscriptionId: id };
  const isRenewing = !cancelAt && (status === 'active' || status === 'trialing');

  async function openPortal(): Promise<void> {
    const { url } = await callApi('POST /subscriptions/:subscriptionId/portal-link', { params });
    await hardNavigate(url);
  }

  async function cancel(body: Cancellation): Promise<void> {
    await callApi('POST /subscriptions/:subscriptionId/cancel', { params, body });
    await saved(body.at === 'now' ? t('ended') : t('willNotRenew'));
  }

  async function resume(): Promise<void> {
    await callApi('POST /subscriptions/:subscriptionId/resume', { params });
    await saved(t('resumed'));
  }

  return (
    <>
      {paymentUrl && (
        <a href={paymentUrl} className={buttonClass({ size: 'sm' })}>
          {t('payNow')} <ArrowUpRight />
        </a>
      )}
      {cancelAt && (
        <ActionButton variant={paymentUrl ? 'secondary' : 'primary'} size="sm" action={resume}>
          {t('resume')}
        </ActionButton>
      )}
      {isRenewing && <PauseActions subscription={subscription} saved={saved} />}
      {isRenewing && <ChangePlan subscription={subscription} saved={saved} />}
      <ChangeAddress subscription={subscription} saved={saved} />
      <ActionButton variant="secondary" size="sm" action={openPortal}>
        {t('portal')} <ArrowUpRight />
      </ActionButton>
      <CancelDialog
        trigger={
          <Button variant="secondary" size="sm">
            {cancelAt ? t('endNow') : t('cancel')}
          </Button>
        }
        subscription={subscription}
        description={t('cancelDescription', { product: item.title, shop: shop.name })}
        creditNote={(credit) => t('creditOnCancel', { credit, shop: shop.name })}
        cancel={cancel}
      />
    </>
  );
}
