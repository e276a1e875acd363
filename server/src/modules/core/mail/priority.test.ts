import { expect, jest, test } from '@jest/globals';
import { useMarket } from '../../../../test/market';
import { until } from '../../../../test/webhook-receiver';
import { queueMail } from './queue-mail';

const market = useMarket({ withOutbox: true });

test('a password reset goes out before the email that was already waiting', async () => {
  const { deps } = market;
  const { email } = await market.person();
  await market.settle();
  const sending = [];
  const send = jest
    .spyOn(deps.mailer, 'send')
    .mockImplementation(({ to }) => new Promise((finish) => sending.push({ to, finish })));

  for (let count = 0; count < 10; count += 1) {
    const to = { email: 'reader@example.com', locale: null };
    const write = () => ({ subject: 'Your cart', blocks: [] });
    await queueMail(deps, deps.db, { key: `bulk:${count}`, to, write });
  }
  await until(() => sending.length === 3);
  await market.guest().auth('/request-password-reset', { email }).expect(200);
  await until(
    async () => (await market.sql('select from mails where envelope is not null')).length === 11,
  );

  sending[0].finish();
  await until(() => sending.length === 4);
  send.mockRestore();
  for (const { finish } of sending) finish();
  expect(sending[3].to).toBe(email);
});
