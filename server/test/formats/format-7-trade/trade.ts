// What is in the two backups. Each function trades on a new marketplace with a commission of 10%,
// and returns its shops and its purchases by name.

const REFUNDS_STAY_PENDING = { card: '4000000000007726' };
const OFFLINE = { paymentMethod: 'bank_transfer' };

export async function tradeInPlatformMode(market, buyer) {
  const { shops, mug, bowl, scarf, coat } = await openShops(market);
  const { added, included, debtor } = shops;
  const buy = (lines, more) => market.buy(lines, { buyer, ...more });
  const start = (lines, more) => market.checkout(lines, { buyer, ...more });
  const both = [mug, bowl, scarf, coat];

  const sold = {
    direct: await buy([mug, bowl], { couponCode: 'SHOP15' }),
    directFunded: await buy([scarf, coat], { couponCode: 'FUNDED20' }),
    multiShop: await buy(both, { couponCode: 'SHARED777' }),
    multiShopFunded: await buy(both, { couponCode: 'FUNDED505' }),
    amountRefunded: await buy([mug, bowl]),
    itemsRefunded: await buy(both, { couponCode: 'FUNDED20' }),
    shippingRefunded: await buy([scarf, coat]),
    refundedEveryWay: await buy([mug, bowl], { couponCode: 'SHOP15' }),
    refundFailed: await buy([mug, scarf]),
    refundedAtStripe: await buy([bowl, coat], { couponCode: 'SHARED777' }),
    cancelled: await buy([mug, scarf]),
    directDisputed: await buy([mug]),
    multiShopDisputed: await buy([bowl, scarf]),
    disputeWon: await buy([mug, coat]),
    disputeLost: await buy([coat]),
    reversalUnsent: await buy([mug, scarf]),
  };

  await added.refund(sold.amountRefunded, { amount: 1234 });
  await refundUnit(added, sold.itemsRefunded);
  await refundUnit(included, sold.itemsRefunded, { shipping: true });
  await included.refund(sold.shippingRefunded, { shipping: true });
  await added.refund(sold.refundedEveryWay, { amount: 501 });
  await refundUnit(added, sold.refundedEveryWay, { shipping: true });
  const { id: cancelledId } = await added.sellerOrderOf(sold.cancelled);
  await buyer.post(`/orders/${sold.cancelled.orderId}/parts/${cancelledId}/cancel`);
  await market.stripe.v1.refunds.create({
    charge: await sold.refundedAtStripe.chargeId(),
    amount: 3333,
  });
  await refundUnit(included, sold.refundFailed, { shipping: true });
  await market.settle();
  const failing = await market.stripe.v1.refunds.list({
    charge: await sold.refundFailed.chargeId(),
  });
  await market.sandbox.post(`/refunds/${failing.data[0].id}/settle`, { outcome: 'failed' });
  sold.refundPending = await start([mug, bowl]);
  await sold.refundPending.pay(REFUNDS_STAY_PENDING);
  await market.settle();
  await refundUnit(added, sold.refundPending);

  // The commission on an open dispute of a direct charge is a fee refund that is held back.
  const disputes = {
    direct: (await sold.directDisputed.control('dispute')).id,
    multiShop: (await sold.multiShopDisputed.control('dispute', { amount: 5000 })).id,
  };
  await decideDispute(market, sold.disputeWon, 'won');
  await decideDispute(market, sold.disputeLost, 'lost');

  // 30.00 a month, with 4.95 of shipping and 3.10 of tax.
  const { variants } = await added.post('/products', {
    title: 'Clay club',
    variants: [
      { title: 'Small', price: 3000, interval: 'month' },
      { title: 'Large', price: 5000, interval: 'month' },
    ],
  });
  sold.subscription = await buy([{ variantId: variants[0].id, quantity: 1 }]);
  const [{ stripeSubscriptionId }] = await buyer.all('/subscriptions');
  await market.sandbox.post(`/subscriptions/${stripeSubscriptionId}/renew`);
  await market.settle();

  // The debtor owes 20.00. A sale repays 7.20 of it, and an unpaid checkout reserves 9.00.
  sold.offline = await start([await debtor.list(25_000)], OFFLINE);
  await markPaid(debtor, sold.offline);
  await debtor.refund(sold.offline, { amount: 5000 });
  sold.repaidDebt = await buy([await debtor.list(800)]);
  sold.unpaidWithDebt = await start([await debtor.list(1000)]);
  await debtor.payOut();

  sold.unpaid = await start(both, { couponCode: 'FUNDED505' });
  sold.unpaidOffline = await start([mug, bowl], { ...OFFLINE, couponCode: 'SHOP15' });
  sold.debitProcessing = await start([scarf]);
  await sold.debitProcessing.pay({ method: 'bank_debit' });
  await market.settle();

  await market.sandbox.faults({ failRequests: { path: '/v1/transfers', status: 500, count: 999 } });
  sold.transfersUnsent = await buy([bowl, coat]);
  await added.refund(sold.reversalUnsent, { amount: 1000 });

  sold.offlineWithTax = await start([scarf, coat], { ...OFFLINE, couponCode: 'SHARED777' });
  await markPaid(included, sold.offlineWithTax);
  return { shops, sold, disputes };
}

export async function tradeInSellerMode(market, buyer) {
  const { shops, mug, bowl, scarf, coat } = await openShops(market);
  const sold = {
    itemsRefunded: await market.buy([mug, bowl], { buyer, couponCode: 'SHOP15' }),
    directDisputed: await market.buy([mug], { buyer }),
    // The coupon costs more than the commission, which leaves the shop with a credit.
    directFunded: await market.buy([scarf, coat], { buyer, couponCode: 'FUNDED20' }),
    // Only the first shop is paid. The second shop's payment reserves some of its credit.
    halfPaid: await market.checkout([bowl, scarf], { buyer }),
  };
  await sold.halfPaid.pay();
  await refundUnit(shops.added, sold.itemsRefunded, { shipping: true });
  return { shops, sold, disputes: { direct: (await sold.directDisputed.control('dispute')).id } };
}

/** One shop adds tax to its prices, one includes it, and one has neither tax nor shipping. */
async function openShops(market) {
  await market.owner.patch('/admin/settings', { allowsBankTransfer: true });
  const shops = {};
  for (const name of ['added', 'included', 'debtor']) {
    shops[name] = await market.shop({ name });
    await shops[name].patch('', { bankDetails: 'Account 1' });
  }
  const { added, included } = shops;
  const tax = { country: 'US', onShipping: true };
  await added.post('/shipping-rates', { name: 'Post', amount: 495 });
  await added.post('/tax-rates', { ...tax, percent: 8.875, inclusive: false });
  await added.post('/coupons', { code: 'SHOP15', percentOff: 15 });
  await included.post('/shipping-rates', { name: 'Courier', amount: 701 });
  await included.post('/tax-rates', { ...tax, percent: 19, inclusive: true });
  for (const coupon of [
    { code: 'SHARED777', amountOff: 777, fundedBy: 'sellers' },
    { code: 'FUNDED505', amountOff: 505, fundedBy: 'platform' },
    { code: 'FUNDED20', percentOff: 20, fundedBy: 'platform' },
  ])
    await market.owner.post('/admin/coupons', coupon);

  return {
    shops,
    mug: { ...(await added.list(1005, { title: 'Mug' })), quantity: 3 },
    bowl: await added.list(4444, { title: 'Bowl' }),
    scarf: { ...(await included.list(1999, { title: 'Scarf' })), quantity: 3 },
    coat: await included.list(12_345, { title: 'Coat' }),
  };
}

async function refundUnit(shop, purchase, more = {}) {
  const { id, items } = await shop.sellerOrderOf(purchase);
  const lines = [{ itemId: items[0].id, quantity: 1 }];
  await shop.post(`/orders/${id}/refunds`, { lines, ...more });
}

async function markPaid(shop, purchase) {
  await shop.post(`/orders/${(await shop.sellerOrderOf(purchase)).id}/mark-paid`);
}

async function decideDispute(market, purchase, outcome) {
  const { id } = await purchase.control('dispute');
  await market.settle();
  await market.sandbox.post(`/disputes/${id}/close`, { outcome });
  await market.settle();
}
