import { afterEach, beforeEach, describe, expect, test } from '@jest/globals';
import { useMarket } from '../../../../test/market';
import { unique } from '../../../../test/shop';

const FEES = { commissionFixed: 40, commissionMinimum: 0, buyerFeePercent: 5, buyerFeeFixed: 70 };
const NO_FEES = { commissionFixed: 0, commissionMinimum: 0, buyerFeePercent: 0, buyerFeeFixed: 0 };

describe('at 10% + 0.40, with a buyer fee of 5% + 0.70,', () => {
  const market = useMarket({ withOutbox: true });
  const configure = (settings) => market.owner.patch('/admin/settings', settings);
  const balances = async () => [await a.balance(), await b.balance()];
  const buyFromBoth = async (options?) =>
    market.buy([await a.list(4000), await b.list(3000)], options);
  let a;
  let b;

  beforeEach(async () => {
    await configure(FEES);
    [a, b] = await market.shops(2);
  });
  afterEach(() => market.expectLedgerToAgree());

  test('one fee is split over two shops, and refunded in proportion', async () => {
    const purchase = await buyFromBoth();
    expect(await purchase.order()).toMatchObject({
      total: 7420,
      buyerFee: 420,
      sellerOrders: [
        { total: 4240, buyerFee: 240 },
        { total: 3180, buyerFee: 180 },
      ],
    });
    expect(await balances()).toEqual([3560, 2660]);

    expect(await a.refund(purchase, { amount: 2120 })).toMatchObject({
      sellerPart: 1780,
      commission: 220,
      buyerFee: 120,
    });
    const { total, refunded } = await purchase.order();
    expect([total - refunded, ...(await balances())]).toEqual([5300, 1780, 2660]);
  });

  test('a small sale pays the minimum', async () => {
    await configure({ ...NO_FEES, commissionMinimum: 100 });
    const purchase = await market.buy([await a.list(500)]);
    expect([(await purchase.order()).total, await a.balance()]).toEqual([500, 400]);
  });

  test('a seller order pays the highest fixed amount of its items, once', async () => {
    const category = unique('Furniture ');
    await market.owner.post('/admin/commission-rates', { category, percent: 5, fixed: 200 });
    await market.buy([await a.list(1000), { ...(await a.list(2000, { category })), quantity: 2 }]);
    expect(await a.balance()).toBe(5000 - 100 - 200 - 200);
  });

  test('refunding an item returns its share of both, and shipping returns neither', async () => {
    await a.post('/shipping-rates', { name: 'Post', amount: 500 });
    const purchase = await market.buy([await a.list(3000), await a.list(1000)]);
    const { items, total } = await a.sellerOrderOf(purchase);
    const refundItem = (price) =>
      a.refund(purchase, {
        lines: [{ itemId: items.find(({ unitPrice }) => unitPrice === price).id, quantity: 1 }],
      });
    expect(total).toBe(4770);

    expect(await a.refund(purchase, { shipping: true })).toMatchObject({
      amount: 500,
      commission: 0,
      buyerFee: 0,
    });
    expect(await refundItem(1000)).toMatchObject({
      amount: 1067,
      sellerPart: 890,
      commission: 110,
      buyerFee: 67,
    });
    expect(await refundItem(3000)).toMatchObject({
      amount: 3203,
      sellerPart: 2670,
      commission: 330,
      buyerFee: 203,
    });
    expect(await a.standing()).toEqual({ balance: 0, net: 0, owed: 0 });
  });

  test.each([
    ['lost', 1780, 135],
    ['won', 3560, 270],
  ])('a chargeback of half that is %s leaves the seller %i', async (outcome, net, buyerFees) => {
    const purchase = await market.buy([await a.list(4000)]);
    const { id } = await purchase.control('dispute', { amount: 2135 });
    await market.settle();
    const [dispute] = await a.all('/disputes');
    expect(dispute.parts).toMatchObject([
      { burden: { sellerPart: 1780, commission: 220, buyerFee: 135 } },
    ]);
    expect((await a.get(`/disputes/${dispute.id}`)).parts[0].evidence.receipt).toContain(
      'Service fee: $2.70\nTotal: $42.70',
    );

    await market.sandbox.post(`/disputes/${id}/close`, { outcome });
    expect(await a.standing()).toEqual({ balance: net, net, owed: 0 });
    expect((await a.get('/earnings')).buyerFees).toBe(buyerFees);
  });

  test('after an offline payment, the seller owes the buyer fee too', async () => {
    await configure({ allowsBankTransfer: true });
    await a.patch('', { bankDetails: 'Account 12345' });
    const line = await a.list(4000);
    const purchase = await market.checkout([line], { paymentMethod: 'bank_transfer' });
    await a.post(`/orders/${(await a.sellerOrderOf(purchase)).id}/mark-paid`);
    expect(await a.standing()).toEqual({ balance: 0, net: 3560, owed: 440 + 270 });

    await a.refund(purchase, { amount: 2135 });
    expect((await a.standing()).owed).toBe(220 + 135);
    await market.buy([line]);
    expect(await a.standing()).toMatchObject({ balance: 3560 - 355, owed: 0 });
  });

  test('a coupon that the marketplace funds lowers the buyer fee, and not the commission', async () => {
    const couponCode = unique('GIFT');
    await market.owner.post('/admin/coupons', {
      code: couponCode,
      percentOff: 50,
      fundedBy: 'platform',
    });
    const purchase = await buyFromBoth({ couponCode });
    expect(await purchase.order()).toMatchObject({ buyerFee: 245, total: 3745 });
    // The payment does not cover both shares, so the marketplace owes the rest.
    const [paidA, paidB] = await balances();
    expect(await a.get('/earnings')).toMatchObject({
      commission: 440,
      net: 3560,
      due: 3560 - paidA,
    });
    expect(await b.get('/earnings')).toMatchObject({
      commission: 340,
      net: 2660,
      due: 2660 - paidB,
    });
  });

  test('a free order pays no fee and no commission, unless its shipping costs something', async () => {
    await configure({ commissionMinimum: 100 });
    const line = await a.list(0);
    expect(await a.sellerOrderOf(await market.checkout([line]))).toMatchObject({
      status: 'paid',
      total: 0,
      buyerFee: 0,
      commission: 0,
    });

    await a.post('/shipping-rates', { name: 'Post', amount: 500 });
    expect(await a.sellerOrderOf(await market.buy([line]))).toMatchObject({
      total: 570,
      buyerFee: 70,
      commission: 100,
    });
  });

  test('an order keeps its fees when the settings change', async () => {
    const purchase = await market.checkout([await a.list(4000)]);
    await configure(NO_FEES);
    await purchase.pay();
    expect(await a.balance()).toBe(3560);
    expect(await a.refund(purchase, { amount: 4270 })).toMatchObject({
      commission: 440,
      buyerFee: 270,
    });
    expect(await a.balance()).toBe(0);
  });

  test('a buyer who was shown a total without the fee is not charged it', async () => {
    const { body } = await market.tryCheckout([await a.list(4000)], { expectedTotal: 4000 });
    expect(body.code).toBe('price_changed');
  });

  test('the receipt and the shop’s email list the service fee', async () => {
    const buyer = await market.person();
    await buyFromBoth({ buyer });
    const textFor = async ({ email }) =>
      (await market.mailTo(email)).map(({ text }) => text).join('\n');
    expect(await textFor(buyer)).toMatch(
      /Subtotal\W+70\.00\s+Service fee\W+4\.20\s+Total\W+74\.20/,
    );
    expect(await textFor(a.seller)).toMatch(/Service fee\W+2\.40\s+Total\W+42\.40/);
  });
});

describe.each([
  ['jpy', 'platform', 1005, { total: 1125, buyerFee: 120, commission: 141, sellerShare: 864 }],
  ['kwd', 'seller', 10_050, { total: 10_620, buyerFee: 570, commission: 1050, sellerShare: 9000 }],
])('in %s and %s mode', (currency, connectMode, price, amounts) => {
  const market = useMarket({ currency, connectMode });

  test('fees are whole steps of the currency, as the previews promise', async () => {
    await market.owner.patch('/admin/settings', FEES);
    const shop = await market.shop();
    const purchase = await market.buy([await shop.list(price)]);
    expect(await shop.sellerOrderOf(purchase)).toMatchObject(amounts);

    const { sellerShare, ...charged } = amounts;
    const example = { prices: [price], stripeFeePercent: 2.9, stripeFeeFixed: 30 };
    expect((await market.owner.post('/admin/commission/preview', example)).data).toMatchObject([
      charged,
    ]);
    expect((await shop.post('/commission/preview', { variants: [{ price }] })).data).toMatchObject([
      { sellerShare },
    ]);

    await shop.refund(purchase, { amount: 370 });
    await shop.refund(purchase, { amount: amounts.total - 370 });
    await market.expectLedgerToAgree();
    expect(await market.owner.get('/admin/revenue')).toMatchObject({ commission: 0, buyerFees: 0 });
  });

  test('a fee finer than the currency allows is refused', async () => {
    const commissionFixed = currency === 'kwd' ? 405 : 40.5;
    const { body } = await market.owner.send('PATCH', '/admin/settings', { commissionFixed });
    expect(body.errors).toMatchObject([{ path: 'commissionFixed' }]);
  });
});
