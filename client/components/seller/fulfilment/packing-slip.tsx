'use client';

import type { SellerOrder } from '@markethall/shared';
import { sum } from '@markethall/shared/money';
import { Printer } from 'lucide-react';
import type { ReactNode } from 'react';
import { PostalAddress } from '@/components/orders/postal-address';
import { DeliveryText } from '@/components/orders/sale-detail';
import { useSite } from '@/components/site/site-context';
import { Async } from '@/components/ui/async';
import { Button } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { Facts } from '@/components/ui/facts';
import { LocalTime } from '@/components/ui/local-time';
import { BackLink } from '@/components/ui/page-header';
import { count } from '@/lib/words';
import { useShopOrder } from './use-shop-order';

export function PackingSlipPage(): ReactNode {
  return (
    <Async of={useShopOrder()}>
      {(order) => (
        <div className="mx-auto max-w-3xl print:max-w-none">
          <div className="mb-4 flex items-baseline justify-between print:hidden">
            <BackLink href={`/seller/orders/${order.id}`}>Back to the order</BackLink>
            <Button onClick={() => print()}>
              <Printer /> Print
            </Button>
          </div>
          <PackingSlip order={order} />
        </div>
      )}
    </Async>
  );
}

function PackingSlip({ order }: { order: SellerOrder }): ReactNode {
  const { marketplace } = useSite();
  const { shop, buyer, shippingAddress, delivery, tracking, items } = order;
  return (
    <Card className="space-y-8 p-5 sm:p-10 print:border-0 print:p-0 print:shadow-none">
      <div className="flex flex-wrap justify-between gap-x-8 gap-y-4 border-b-2 border-ink pb-6">
        <div className="min-w-0">
          <p className="text-2xl font-semibold tracking-tight">{shop.name}</p>
          <p className="mt-1 text-sm text-muted">on {marketplace.name}</p>
        </div>
        <div className="sm:text-right">
          <h1 className="text-2xl font-light tracking-tight">Packing slip</h1>
          <p className="mt-1 text-sm text-muted">
            Order #{order.number} · <LocalTime value={order.createdAt} />
          </p>
        </div>
      </div>
      <div className="grid grid-cols-1 gap-6 sm:grid-cols-2">
        <Facts
          facts={{
            [shippingAddress ? 'Ship to' : 'For']: (
              <div className="text-base leading-relaxed font-medium">
                {shippingAddress ? (
                  <PostalAddress address={shippingAddress} />
                ) : (
                  (buyer.name ?? buyer.email)
                )}
              </div>
            ),
          }}
        />
        <Facts
          facts={{
            Delivery: delivery && <DeliveryText {...delivery} />,
            Tracking: [tracking?.carrier, tracking?.number].filter(Boolean).join(' · '),
          }}
        />
      </div>
      <SlipItems items={items} />
      <p className="text-center text-sm text-muted">Thank you for buying from {shop.name}.</p>
    </Card>
  );
}

/** Not the dashboard's table, which drops columns when the page is narrow. */
function SlipItems({ items }: Pick<SellerOrder, 'items'>): ReactNode {
  return (
    <div>
      <table aria-label="Items" className="w-full text-left text-sm">
        <thead className="text-[13px] whitespace-nowrap text-muted">
          <tr className="border-b *:pb-2 *:font-normal">
            <th scope="col">Item</th>
            <th scope="col" className="px-3">
              SKU
            </th>
            <th scope="col" className="text-right">
              Quantity
            </th>
          </tr>
        </thead>
        <tbody>
          {items.map(({ id, title, variantTitle, sku, quantity }) => (
            <tr key={id} className="break-inside-avoid border-b align-baseline *:py-3">
              <td className="w-1/2">
                <p className="font-medium">{title}</p>
                {variantTitle && <p className="text-muted">{variantTitle}</p>}
              </td>
              <td className="px-3">{sku ?? '–'}</td>
              <td className="text-right text-base font-semibold tabular-nums">{quantity}</td>
            </tr>
          ))}
        </tbody>
      </table>
      <p className="mt-3 text-right text-sm font-medium">
        {count(sum(items.map(({ quantity }) => quantity)), 'item')} in all
      </p>
    </div>
  );
}
