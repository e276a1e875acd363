import { expect } from '@jest/globals';
import { newPerson } from './team';

export const reason = 'Not for this market.';

/** Moderation of the shop that `getShop` returns once the tests run. It needs an outbox. */
export function moderationSteps(market, getShop) {
  const setSettings = (settings) => market.owner.patch('/admin/settings', settings);
  const publicStatus = async (path) => (await market.guest().send('GET', path)).status;
  const own = ({ id }) => getShop().get(`/products/${id}`);
  const edit = ({ id }, change) => getShop().patch(`/products/${id}`, change);
  const listed = async (more?) => (await getShop().list(1000, more)).product;
  const lastMail = async ({ email }) => (await market.mailTo(email)).at(-1);

  function decide(what, action, things, more = {}) {
    const needsReason = action === 'decline' || action === 'suspend';
    const body = {
      action,
      ids: things.map(({ id }) => id),
      ...(needsReason && { reason }),
      ...more,
    };
    return market.owner.send('POST', `/admin/moderation/${what}`, body);
  }

  async function decided(action) {
    const product = await listed();
    expect((await decide('products', action, [product])).body).toEqual({ count: 1 });
    return product;
  }

  const person = () => newPerson(market);

  return { setSettings, publicStatus, own, edit, listed, lastMail, decide, decided, person };
}
