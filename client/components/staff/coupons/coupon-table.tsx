import type { Coupon, CouponChange } from '@markethall/shared';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { ActionSwitch } from '@/components/staff/fields/action-switch';
import { Badge } from '@/components/ui/badge';
import { FormDialog } from '@/components/ui/form-dialog';
import { LocalTime } from '@/components/ui/local-time';
import { EditButton } from '@/components/ui/row-buttons';
import { useSite } from '@/components/ui/site/site-context';
import { type Column, Table } from '@/components/ui/table';
import type { Tone } from '@/components/ui/tone';
import { useFormat } from '@/lib/i18n/format';
import { LimitFields, readLimits } from './coupon-fields';

const STATUSES = {
  active: { key: 'active', tone: 'good' },
  scheduled: { key: 'scheduled', tone: 'info' },
  ended: { key: 'ended', tone: 'neutral' },
  used_up: { key: 'usedUp', tone: 'warn' },
  off: { key: 'off', tone: 'neutral' },
} as const satisfies Record<Coupon['status'], { key: string; tone: Tone }>;

const NOTE = 'text-[13px] text-muted';

interface CouponTableProps {
  coupons: Coupon[];
  showsFunder: boolean;
  onChange: (coupon: Coupon, change: CouponChange) => Promise<void>;
}

export function CouponTable({ coupons, showsFunder, onChange }: CouponTableProps): ReactNode {
  const t = useTranslations('coupons.table');
  const format = useFormat();
  const { currency } = useSite().marketplace;

  function offerOf({ percentOff, amountOff, minimum }: Coupon): string {
    const off =
      amountOff === null ? format.percent(percentOff ?? 0) : format.money(amountOff, currency);
    return minimum
      ? t('offerFrom', { off, minimum: format.money(minimum, currency) })
      : t('offer', { off });
  }

  const titleCell = (coupon: Coupon): ReactNode => (
    <>
      <div className="mb-0.5 flex flex-wrap items-center gap-x-2 gap-y-0.5">
        <span className="font-semibold tracking-wide">{coupon.code}</span>
        <Status {...coupon} />
      </div>
      <p className={NOTE}>
        {offerOf(coupon)}
        {coupon.duration &&
          ` · ${t(`durations.${coupon.duration}`, { months: coupon.durationInMonths ?? 0 })}`}
        {showsFunder && ` · ${t(`fundedBy.${coupon.fundedBy}`)}`}
        <span className="sm:hidden"> · {t('useCount', { count: coupon.redemptions })}</span>
      </p>
    </>
  );

  const controlsCell = (coupon: Coupon): ReactNode => (
    <div className="-mr-2 flex items-center justify-end gap-2">
      <ActionSwitch
        label={t('isOn', { code: coupon.code })}
        isOn={coupon.isEnabled}
        action={(isEnabled) => onChange(coupon, { isEnabled })}
      />
      <FormDialog
        trigger={<EditButton what={coupon.code} />}
        title={t('edit', { code: coupon.code })}
        description={t('editDescription')}
        submitLabel={t('save')}
        record={coupon}
        read={readLimits}
        save={(limits) => onChange(coupon, limits)}
      >
        <LimitFields coupon={coupon} />
      </FormDialog>
    </div>
  );

  const columns: Column<Coupon>[] = [
    { header: t('coupon'), wraps: true, cell: titleCell },
    { header: t('valid'), from: 'md', cell: (coupon) => <Period {...coupon} /> },
    { header: t('uses'), from: 'sm', cell: (coupon) => <Uses {...coupon} /> },
    { header: t('onOrOff'), numeric: true, cell: controlsCell },
  ];
  return <Table label={t('label')} columns={columns} rows={coupons} />;
}

function Status({ status }: Coupon): ReactNode {
  const t = useTranslations('coupons.table');
  const { key, tone } = STATUSES[status];
  return <Badge label={t(`statuses.${key}`)} tone={tone} />;
}

function Period({ startsAt, endsAt }: Coupon): ReactNode {
  const t = useTranslations('coupons.table');
  return (
    <div className={NOTE}>
      {!startsAt && !endsAt && t('anyTime')}
      {startsAt && <p>{t.rich('from', { time: () => <LocalTime value={startsAt} withTime /> })}</p>}
      {endsAt && <p>{t.rich('until', { time: () => <LocalTime value={endsAt} withTime /> })}</p>}
    </div>
  );
}

function Uses({ redemptions, maxRedemptions, maxPerBuyer }: Coupon): ReactNode {
  const t = useTranslations('coupons.table');
  const format = useFormat();
  return (
    <>
      <p className="tabular-nums">
        {maxRedemptions
          ? t('usedOf', { count: redemptions, limit: maxRedemptions })
          : format.number(redemptions)}
      </p>
      {maxPerBuyer && <p className={NOTE}>{t('perBuyer', { count: maxPerBuyer })}</p>}
    </>
  );
}
