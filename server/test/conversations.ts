import { newPerson } from './team';

export const numbersOf = ({ messages }) => messages.map(({ number }) => number);

/** Ways to start conversations with the shop that `getShop` returns once the tests run. */
export function conversationSteps(market, getShop) {
  const person = () => newPerson(market);

  async function packer() {
    const member = await person();
    await market.sql(
      `insert into shop_members (user_id, seller_id, role) values ('${member.id}', '${getShop().id}', 'fulfilment')`,
    );
    return member;
  }

  function sideOf(caller, path) {
    return {
      path,
      read: (query = '') => caller.get(path + query),
      ask: (part = '') => caller.send('GET', path + part),
      say: (text, key?) => caller.send('POST', `${path}/messages`, { text, key }),
      attach: (file, name?, fields?) => caller.upload(`${path}/files`, file, fields, {}, name),
      markRead: (number) => caller.post(`${path}/read`, { number }),
      step: (action) => caller.send('POST', `${path}/steps`, { action }),
    };
  }

  /** A conversation that a new buyer has started, as each side sees it. */
  async function converse({ member = getShop().seller, ...subject } = {}) {
    const shop = getShop();
    const buyer = await person();
    const { id } = await buyer.post('/conversations', {
      sellerId: shop.id,
      text: 'Hi',
      ...subject,
    });
    const path = `/conversations/${id}`;
    return {
      id,
      buyer,
      asBuyer: sideOf(buyer, path),
      asShop: sideOf(member, shop.path + path),
      asOwner: sideOf(market.owner, `/admin${path}`),
    };
  }

  return { person, packer, converse };
}
