import type { Coupon, CouponChange, NewMarketplaceCoupon, Page } from '@markethall/shared';
import { Plus, TicketPercent } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Button } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { FormDialog } from '@/components/ui/form-dialog';
import { PageHeader } from '@/components/ui/page-header';
import { Paged } from '@/components/ui/paged';
import { EmptyState } from '@/components/ui/states';
import { TableFilters } from '@/components/ui/table-filters';
import { useSaved } from '@/components/ui/use-saved';
import type { PagedList } from '@/lib/api/use-paged-list';
import type { UrlFilters } from '@/lib/use-url-filters';
import { NewCouponFields, readCoupon } from './coupon-fields';
import { CouponTable } from './coupon-table';

interface CouponsPageProps {
  issuer: 'shop' | 'marketplace';
  list: PagedList<Page<Coupon>>;
  filters: UrlFilters;
  create: (coupon: NewMarketplaceCoupon) => Promise<Coupon>;
  change: (couponId: string, change: CouponChange) => Promise<Coupon>;
}

export function CouponsPage(props: CouponsPageProps): ReactNode {
  const t = useTranslations('coupons');
  const { issuer, list, filters } = props;
  const onSaved = useSaved(list.page);
  const isMarketplace = issuer === 'marketplace';

  async function create(coupon: NewMarketplaceCoupon): Promise<void> {
    const { code } = await props.create(coupon);
    await onSaved(t('created', { code }));
  }

  async function change({ id, code }: Coupon, body: CouponChange): Promise<void> {
    const { isEnabled } = await props.change(id, body);
    const switched = isEnabled ? 'switchedOn' : 'switchedOff';
    await onSaved(t('isEnabled' in body ? switched : 'saved', { code }));
  }

  const empty = <EmptyState icon={TicketPercent} title={t('emptyTitle')} text={t('emptyText')} />;

  return (
    <>
      <PageHeader title={t('title')} description={t(`description.${issuer}`)}>
        <FormDialog
          trigger={
            <Button>
              <Plus /> {t('create')}
            </Button>
          }
          title={t('create')}
          description={t('createDescription')}
          submitLabel={t('createSubmit')}
          read={readCoupon}
          save={create}
        >
          <NewCouponFields asksWhoFunds={isMarketplace} />
        </FormDialog>
      </PageHeader>
      <Card>
        <TableFilters filters={filters} searchLabel={t('search')} />
        <Paged list={list} filters={filters} empty={empty}>
          {(coupons) => (
            <CouponTable coupons={coupons} showsFunder={isMarketplace} onChange={change} />
          )}
        </Paged>
      </Card>
    </>
  );
}
