import { FEES } from '../terms';

const LOSABLE = ['/v1/transfers', '/v1/refunds'];

export const SURROUNDINGS = {
  feesChange: [4, (world) => world.changeSettings(world.pick(FEES))],

  // Holds are soon switched on again, so that most sales are held.
  holdsOff: [
    1,
    (world) => world.settings.holdsFunds && world.changeSettings({ holdsFunds: false }),
  ],

  holdsOn: [
    8,
    (world) =>
      world.usesHolds && !world.settings.holdsFunds && world.changeSettings({ holdsFunds: true }),
  ],

  payout: [
    6,
    async (world) => {
      const shop = world.pick(world.shops);
      const { id, amount } = await shop.payOut();
      if (!id) return false;
      if (world.oneIn(5)) await world.market.sandbox.post(`/payouts/${id}/fail`);
      else world.model.shops.get(shop.id).paidOut += amount;
    },
  ],

  webhookFault: [
    5,
    async (world) => {
      const webhooks = world.pick(['deliver', 'deliver', 'hold', 'drop']);
      await world.market.sandbox.release({
        reverse: world.oneIn(2),
        copies: world.between(1, 2),
      });
      await world.market.sandbox.faults({ webhooks });
    },
  ],

  lostResponses: [2, (world) => world.loseResponses(world.pick(LOSABLE), world.pick([1, 3]))],
};
