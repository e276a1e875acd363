import type { Coupon, CouponChange, NewMarketplaceCoupon, Page } from '@markethall/shared';
import { Plus, TicketPercent } from 'lucide-react';
import type { ReactNode } from 'react';
import { FormDialog } from '@/components/dashboard/form-dialog';
import { useSaved } from '@/components/dashboard/use-saved';
import { Button } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { PageHeader } from '@/components/ui/page-header';
import { Paged } from '@/components/ui/paged';
import { EmptyState } from '@/components/ui/states';
import { NoMatches, TableFilters } from '@/components/ui/table-filters';
import type { PagedList } from '@/lib/api/use-paged-list';
import type { UrlFilters } from '@/lib/use-url-filters';
import { NewCouponFields, readCoupon } from './coupon-fields';
import { CouponTable } from './coupon-table';

const DESCRIPTIONS = {
  shop: 'Codes that take something off your own items. The commission is taken on what is left.',
  marketplace: 'Codes that work in every shop, funded by you or by the sellers.',
};

interface CouponsPageProps {
  issuer: keyof typeof DESCRIPTIONS;
  list: PagedList<Page<Coupon>>;
  filters: UrlFilters;
  create: (coupon: NewMarketplaceCoupon) => Promise<Coupon>;
  change: (couponId: string, change: CouponChange) => Promise<Coupon>;
}

export function CouponsPage(props: CouponsPageProps): ReactNode {
  const { issuer, list, filters } = props;
  const onSaved = useSaved(list.page);
  const isMarketplace = issuer === 'marketplace';

  async function create(coupon: NewMarketplaceCoupon): Promise<void> {
    const { code } = await props.create(coupon);
    await onSaved(`${code} is created.`);
  }

  async function change({ id, code }: Coupon, body: CouponChange): Promise<void> {
    const { isEnabled } = await props.change(id, body);
    const switched = isEnabled ? 'switched on' : 'switched off';
    await onSaved(`${code} is ${'isEnabled' in body ? switched : 'saved'}.`);
  }

  const empty = filters.isFiltered ? (
    <NoMatches filters={filters} />
  ) : (
    <EmptyState
      icon={TicketPercent}
      title="No coupons yet"
      text="Welcome new buyers or mark a season, with a percentage or an amount off."
    />
  );

  return (
    <>
      <PageHeader title="Coupons" description={DESCRIPTIONS[issuer]}>
        <FormDialog
          trigger={
            <Button>
              <Plus /> Create a coupon
            </Button>
          }
          title="Create a coupon"
          description="You can change its limits later, but not its code or what it takes off."
          submitLabel="Create coupon"
          read={readCoupon}
          save={create}
        >
          <NewCouponFields asksWhoFunds={isMarketplace} />
        </FormDialog>
      </PageHeader>
      <Card>
        <TableFilters filters={filters} searchLabel="Search by code" />
        <Paged list={list} empty={empty}>
          {(coupons) => (
            <CouponTable coupons={coupons} showsFunder={isMarketplace} onChange={change} />
          )}
        </Paged>
      </Card>
    </>
  );
}
