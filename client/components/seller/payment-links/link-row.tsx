import type { PaymentLink, PaymentLinkChange } from '@markethall/shared';
import { QrCodeIcon } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { useShopParams } from '@/components/staff/dashboard/shop-context';
import { ActionSwitch } from '@/components/staff/fields/action-switch';
import { Badge } from '@/components/ui/badge';
import { Button } from '@/components/ui/button';
import { CopyButton } from '@/components/ui/copy';
import { DownloadLink } from '@/components/ui/download-link';
import { FormDialog } from '@/components/ui/form-dialog';
import { LocalTime } from '@/components/ui/local-time';
import { QrCode } from '@/components/ui/qr-code';
import { EditButton } from '@/components/ui/row-buttons';
import type { Saved } from '@/components/ui/use-saved';
import { callApi } from '@/lib/api/browser';
import { LinkProblems } from './link-problems';
import { LinkTerms, readTerms } from './link-terms';

export function LinkRow({ link, onSaved }: { link: PaymentLink; onSaved: Saved }): ReactNode {
  const t = useTranslations('paymentLinks');
  const { id, name, url, status, isActive, uses, heldUses, maxUses, couponCode, expiresAt } = link;
  const params = { ...useShopParams(), paymentLinkId: id };
  const [showsCode, setShowsCode] = useState(false);
  const codePath = `/api/v1/sellers/${params.sellerId}/payment-links/${id}/qr-code`;

  async function change(body: PaymentLinkChange): Promise<void> {
    await callApi('PATCH /sellers/:sellerId/payment-links/:paymentLinkId', { params, body });
    await onSaved(t('changed'));
  }

  const state = (status === 'active' ? link.goodsProblem : null) ?? status;
  const facts = [
    maxUses === null ? t('uses', { uses }) : t('usesOf', { uses, maxUses }),
    heldUses > 0 && t('held', { heldUses }),
    couponCode && t('withCoupon', { code: couponCode }),
  ];

  return (
    <li className="space-y-3 px-4 py-4 text-sm sm:px-6">
      <div className="flex items-start gap-4">
        <div className="min-w-0 flex-1 space-y-1">
          <p className="flex items-center gap-2">
            <span className="line-clamp-2 font-medium">{name}</span>
            <Badge
              tone={state === 'active' ? 'good' : status === 'active' ? 'warn' : 'neutral'}
              label={t(`statuses.${state}`)}
            />
          </p>
          <a href={url} target="_blank" className="text-link block w-fit text-[13px]">
            {url}
          </a>
          <p className="text-[13px] text-muted">
            {facts.filter(Boolean).join(' · ')}
            {expiresAt && (
              <> · {t.rich('until', { time: () => <LocalTime value={expiresAt} withTime /> })}</>
            )}
          </p>
        </div>
        <ActionSwitch
          label={t('switch', { name })}
          isOn={isActive}
          action={(isOn) => change({ isActive: isOn })}
        />
      </div>
      <LinkProblems link={link} />
      <div className="flex flex-wrap items-center gap-2">
        <CopyButton size="sm" text={url}>
          {t('copy')}
        </CopyButton>
        <Button
          variant="secondary"
          size="sm"
          aria-expanded={showsCode}
          onClick={() => setShowsCode(!showsCode)}
        >
          <QrCodeIcon /> {t('qr.open')}
        </Button>
        <FormDialog
          trigger={<EditButton what={name} />}
          title={t('form.edit')}
          description={t('form.editText')}
          submitLabel={t('form.save')}
          record={link}
          read={readTerms}
          save={change}
        >
          <LinkTerms initial={link} />
        </FormDialog>
      </div>
      {showsCode && (
        <div className="flex flex-col gap-4 sm:flex-row sm:items-center">
          <QrCode text={url} label={t('qr.label', { name })} />
          <div className="grid gap-2">
            <DownloadLink href={`${codePath}?format=png`}>{t('qr.png')}</DownloadLink>
            <DownloadLink href={`${codePath}?format=svg`}>{t('qr.svg')}</DownloadLink>
          </div>
        </div>
      )}
    </li>
  );
}
