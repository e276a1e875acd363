import type { CaseDecision, ReportCase } from '@markethall/shared';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { ActionButton } from '@/components/ui/action-button';
import { callApi } from '@/lib/api/browser';
import { RelatedShopChoices } from './pause-choices';
import { ReasonDialog } from './reason-dialog';
import { useDecide } from './use-decide';

export function CaseButtons({ reported }: { reported: ReportCase }): ReactNode {
  const t = useTranslations('moderation');
  const decide = useDecide();
  const { id: reportedId, status, product, review } = reported;

  const send = (body: CaseDecision): Promise<void> =>
    decide(async () => {
      await callApi('POST /admin/moderation/reports/:reportedId', { params: { reportedId }, body });
      return t(`reports.done.${body.action}`);
    });

  if (status !== 'open') {
    const remedy = review ? 'show' : 'reinstate';
    return (
      <ActionButton variant="secondary" size="sm" action={() => send({ action: 'undo' })}>
        {t(`reports.actions.${status === 'dismissed' ? 'reopen' : remedy}`)}
      </ActionButton>
    );
  }
  return (
    <div className="flex flex-wrap gap-2">
      <ActionButton variant="secondary" size="sm" action={() => send({ action: 'dismiss' })}>
        {t('reports.actions.dismiss')}
      </ActionButton>
      {review ? (
        <ActionButton variant="secondary" size="sm" action={() => send({ action: 'hide' })}>
          {t('reports.actions.hide')}
        </ActionButton>
      ) : (
        <ReasonDialog
          label={t('reports.actions.suspend')}
          title={t('products.suspend.title', { name: product.title, count: 1 })}
          description={t('products.suspend.text')}
          save={(decision) => send({ action: 'suspend', ...decision })}
        >
          <RelatedShopChoices shops={[product.shop.name]} initial={false} />
        </ReasonDialog>
      )}
    </div>
  );
}
