import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import useSWR from 'swr';
import { Link } from '@/components/ui/link';
import { Notice } from '@/components/ui/notice';
import { useSite } from '@/components/ui/site/site-context';
import { callApi } from '@/lib/api/browser';

const ROUTE = 'GET /me/downloads';

/** Warns a signed-in buyer who is about to pay for a download that they can already open. */
export function AlreadyOwned({
  variantId,
  className,
}: {
  variantId: string;
  className?: string;
}): ReactNode {
  const t = useTranslations('product');
  const { user } = useSite().viewer;
  const { data: owned } = useSWR(user && [ROUTE], () => callApi(ROUTE));
  const purchase = owned?.data.find((one) => one.variantId === variantId);
  if (!purchase) return null;
  return (
    <div className={className}>
      <Notice tone="warn">
        {t.rich('alreadyOwned', {
          link: (text) => <Link href={`/orders/${purchase.orderId}`}>{text}</Link>,
        })}
      </Notice>
    </div>
  );
}
