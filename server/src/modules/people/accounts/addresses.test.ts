import { expect, test } from '@jest/globals';
import { MAX_ADDRESSES } from '@markethall/shared';
import { useMarket } from '../../../../test/market';
import { ADDRESS } from '../../../../test/purchase';
import { newPerson } from '../../../../test/team';

const market = useMarket();
const at = (line1: string) => ({ ...ADDRESS, line1 });
const bookOf = async (person) =>
  (await person.get('/addresses')).data.map(({ line1, isDefault }) => [line1, isDefault]);

test('one address is always the default', async () => {
  const person = await newPerson(market);
  const home = await person.post('/addresses', at('Home'));
  const work = await person.post('/addresses', at('Work'));
  await person.post('/addresses', at('Cabin'));
  expect(await bookOf(person)).toEqual([
    ['Home', true],
    ['Cabin', false],
    ['Work', false],
  ]);

  await person.post(`/addresses/${work.id}/default`);
  await person.call('PUT', `/addresses/${work.id}`, at('Office'));
  await person.call('DELETE', `/addresses/${home.id}`);
  expect(await bookOf(person)).toEqual([
    ['Office', true],
    ['Cabin', false],
  ]);

  await person.call('DELETE', `/addresses/${work.id}`);
  expect(await bookOf(person)).toEqual([['Cabin', true]]);
});

test('an address is saved once, however it is typed', async () => {
  const person = await newPerson(market);
  await Promise.all([
    person.post('/addresses', at('Elm Row')),
    person.post('/addresses', { ...at('ELM ROW '), line2: '' }),
  ]);
  expect(await bookOf(person)).toHaveLength(1);
});

test("an address must follow its country's rules", async () => {
  const person = await newPerson(market);
  const saved = await person.post('/addresses', { ...ADDRESS, postalCode: '973011234' });
  expect(saved.postalCode).toBe('97301-1234');
  for (const [method, path] of [
    ['POST', '/addresses'],
    ['PUT', `/addresses/${saved.id}`],
  ]) {
    const { body } = await person.send(method, path, { ...ADDRESS, postalCode: 'banana' });
    expect(body.errors).toMatchObject([{ path: 'postalCode' }]);
  }
});

test('an invalid address from before the rules is flagged, and its correction replaces it', async () => {
  const person = await newPerson(market);
  const { id } = await person.post('/addresses', ADDRESS);
  await market.sql(
    `update saved_addresses set address = address || '{"postalCode": ""}' where id = '${id}'`,
  );
  expect((await person.get('/addresses')).data).toMatchObject([
    { postalCode: '', problems: [{ path: 'postalCode' }] },
  ]);
  await person.post('/addresses', ADDRESS);
  expect((await person.get('/addresses')).data).toEqual([{ ...ADDRESS, id, isDefault: true }]);
});

test('the limit holds for addresses that arrive together', async () => {
  const person = await newPerson(market);
  const answers = await Promise.all(
    Array.from({ length: MAX_ADDRESSES + 2 }, (_, number) =>
      person.send('POST', '/addresses', at(`${number} Elm Row`)),
    ),
  );
  expect(answers.filter(({ ok }) => !ok).map(({ body }) => body.code)).toEqual([
    'limit_reached',
    'limit_reached',
  ]);
  expect((await bookOf(person)).filter(([, isDefault]) => isDefault)).toHaveLength(1);
});
