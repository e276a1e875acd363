import type { Coupon, CouponChange } from '@markethall/shared';
import { formatMoney } from '@markethall/shared/money';
import type { ReactNode } from 'react';
import { ActionSwitch } from '@/components/dashboard/action-switch';
import { FormDialog } from '@/components/dashboard/form-dialog';
import { EditButton } from '@/components/dashboard/rate-row';
import { useSite } from '@/components/site/site-context';
import { Badge } from '@/components/ui/badge';
import { LocalTime } from '@/components/ui/local-time';
import { type Column, Table } from '@/components/ui/table';
import type { StatusLook } from '@/components/ui/tone';
import { count } from '@/lib/words';
import { LimitFields, readLimits } from './coupon-fields';

const STATUSES: Record<Coupon['status'], StatusLook> = {
  active: { label: 'Active', tone: 'good' },
  scheduled: { label: 'Scheduled', tone: 'info' },
  ended: { label: 'Ended', tone: 'neutral' },
  used_up: { label: 'Used up', tone: 'warn' },
  off: { label: 'Off', tone: 'neutral' },
};

const FUNDED = { platform: 'You fund it', sellers: 'Sellers fund it' };

const NOTE = 'text-[13px] text-muted';

interface CouponTableProps {
  coupons: Coupon[];
  showsFunder: boolean;
  onChange: (coupon: Coupon, change: CouponChange) => Promise<void>;
}

export function CouponTable({ coupons, showsFunder, onChange }: CouponTableProps): ReactNode {
  const { currency } = useSite().marketplace;

  function offerOf({ percentOff, amountOff, minimum }: Coupon): string {
    const off = amountOff === null ? `${percentOff}%` : formatMoney(amountOff, currency);
    return `${off} off${minimum ? ` from ${formatMoney(minimum, currency)}` : ''}`;
  }

  const titleCell = (coupon: Coupon): ReactNode => (
    <>
      <div className="mb-0.5 flex flex-wrap items-center gap-x-2 gap-y-0.5">
        <span className="font-semibold tracking-wide">{coupon.code}</span>
        <Badge {...STATUSES[coupon.status]} />
      </div>
      <p className={NOTE}>
        {offerOf(coupon)}
        {showsFunder && ` · ${FUNDED[coupon.fundedBy]}`}
        <span className="sm:hidden"> · {count(coupon.redemptions, 'use')}</span>
      </p>
    </>
  );

  const controlsCell = (coupon: Coupon): ReactNode => (
    <div className="-mr-2 flex items-center justify-end gap-2">
      <ActionSwitch
        label={`${coupon.code} is on`}
        isOn={coupon.isEnabled}
        action={(isEnabled) => onChange(coupon, { isEnabled })}
      />
      <FormDialog
        trigger={<EditButton what={coupon.code} />}
        title={`Edit ${coupon.code}`}
        description="Its code and what it takes off cannot change, as buyers have been promised those."
        submitLabel="Save"
        read={readLimits}
        save={(limits) => onChange(coupon, limits)}
      >
        <LimitFields coupon={coupon} />
      </FormDialog>
    </div>
  );

  const columns: Column<Coupon>[] = [
    { header: 'Coupon', wraps: true, cell: titleCell },
    { header: 'Valid', from: 'md', cell: periodCell },
    { header: 'Uses', from: 'sm', cell: usesCell },
    { header: 'On or off', numeric: true, cell: controlsCell },
  ];
  return <Table label="Coupons" columns={columns} rows={coupons} />;
}

function periodCell({ startsAt, endsAt }: Coupon): ReactNode {
  const ends = Object.entries({ From: startsAt, Until: endsAt });
  return (
    <div className={NOTE}>
      {!startsAt && !endsAt && 'At any time'}
      {ends.map(
        ([word, moment]) =>
          moment && (
            <p key={word}>
              {word} <LocalTime value={moment} withTime />
            </p>
          ),
      )}
    </div>
  );
}

function usesCell({ redemptions, maxRedemptions, maxPerBuyer }: Coupon): ReactNode {
  return (
    <>
      <p className="tabular-nums">
        {redemptions.toLocaleString('en-US')}
        {maxRedemptions && ` of ${maxRedemptions.toLocaleString('en-US')}`}
      </p>
      {maxPerBuyer && <p className={NOTE}>{maxPerBuyer.toLocaleString('en-US')} per buyer</p>}
    </>
  );
}
