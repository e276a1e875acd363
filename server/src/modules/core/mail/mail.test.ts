import { beforeEach, describe, expect, test } from '@jest/globals';
import { useMailServer } from '../../../../test/mail-server';
import { useMarket } from '../../../../test/market';
import { unique } from '../../../../test/shop';
import { DAY } from '../../../infra/time';
import { queueMail } from './queue-mail';

const MARKUP = '<img src=x onerror=alert(1)>';
const LETTER = {
  subject: 'Your order',
  blocks: [
    { text: 'Thank you.' },
    { quote: `${MARKUP}\nSecond line` },
    { rows: [['Teapot', '$40.00']], total: ['Total', '$45.00'] },
    { button: 'See it', url: 'https://market.example.com/orders/1?a=1&b=2' },
  ],
};

function mailOf({ key = unique('test:'), email = 'pat@example.com', locale = null, ...letter }) {
  return { key, to: { email, locale }, write: () => ({ ...LETTER, ...letter }) };
}

describe('over SMTP', () => {
  const smtp = useMailServer();
  const market = useMarket({ mail: smtp.settings });
  beforeEach(() => void (smtp.received.length = 0));

  async function send(...mails) {
    await Promise.all(mails.map((mail) => queueMail(market.deps, market.deps.db, mailOf(mail))));
    await market.settle();
    return smtp.received;
  }

  test('a mail goes out in HTML and in text, and what people wrote stays text', async () => {
    const [mail] = await send({ subject: 'Olá\r\nBcc: thief@example.com' });
    expect(mail.from.value).toEqual([{ name: 'Markethall', address: 'hello@market.example.com' }]);
    expect([mail.to.text, mail.bcc]).toEqual(['pat@example.com', undefined]);
    expect(mail.subject).toBe('Olá Bcc: thief@example.com');
    expect(mail.html).toContain('&lt;img src=x');
    expect(mail.html).not.toContain('<img');
    expect(mail.html).toContain('href="https://market.example.com/orders/1?a=1&amp;b=2"');
    expect(mail.text).toContain(`> ${MARKUP}\n> Second line\n\nTeapot: $40.00\nTotal: $45.00`);
  });

  test.each([
    ['ana@xn--bcher-kva.example', 'ana@bücher.example'],
    ['josé@xn--bcher-kva.example', 'josé@bücher.example'],
    ["o'brien&co@example.ie", "o'brien&co@example.ie"],
  ])('a mail to %s arrives', async (email, shown) => {
    const [mail] = await send({ email });
    expect(mail.to.value).toEqual([{ name: '', address: shown }]);
  });

  test("it is in the recipient's language, and can offer to unsubscribe", async () => {
    const unsubscribe = { pageUrl: 'https://m.example/page', postUrl: 'https://m.example/post' };
    const [mail] = await send({ locale: 'es-MX', unsubscribe });
    expect(mail.html).toContain('lang="es"');
    expect(mail.text).toContain('Darse de baja: https://m.example/page');
    expect(mail.headerLines.map(({ line }) => line)).toEqual(
      expect.arrayContaining([
        'List-Unsubscribe: <https://m.example/post>',
        'List-Unsubscribe-Post: List-Unsubscribe=One-Click',
      ]),
    );
  });

  test('an occasion is written about once, and nothing of the mail is kept', async () => {
    await send({ key: 'once' }, { key: 'once' }, { key: 'once' });
    expect(await send({ key: 'once' })).toHaveLength(1);
    expect(await market.sql("select envelope from mails where key = 'once'")).toEqual([
      { envelope: null },
    ]);
    await market.runLater('mail.prune', 91 * DAY);
    expect(await market.sql('select from mails')).toEqual([]);
  });

  test('nothing is sent for a transaction that rolls back', async () => {
    const failing = market.deps.db.transaction(async (tx) => {
      await queueMail(market.deps, tx, mailOf({}));
      throw new Error('Changed my mind');
    });
    await expect(failing).rejects.toThrow('Changed my mind');
    expect(await send()).toEqual([]);
  });

  test('a busy server is tried again, and its reason names no one', async () => {
    smtp.isBusy = true;
    expect(await send({})).toEqual([]);
    expect(await market.jobErrors()).toEqual([
      { task_identifier: 'mail.send', last_error: expect.stringMatching(/^[^@]*451[^@]*$/) },
    ]);
    smtp.isBusy = false;
    await market.retryJobs();
    expect(smtp.received).toHaveLength(1);
  });

  test('an address that does not exist is given up on', async () => {
    expect(await send({ email: 'gone@example.com' })).toEqual([]);
    expect(await market.jobErrors()).toEqual([]);
  });
});

describe('without a mail server', () => {
  const market = useMarket({ withOutbox: true });
  const page = (path) => fetch(`${market.settings.sandbox.apiUrl}${path}`);

  test("the sandbox's outbox shows each mail", async () => {
    await queueMail(market.deps, market.deps.db, mailOf({ subject: MARKUP }));
    const [{ id }] = await market.mailTo('pat@example.com');

    for (const path of ['/outbox', `/outbox/${id}`]) {
      const text = await (await page(path)).text();
      expect(text).toContain('&#60;img src=x');
      expect(text).not.toContain('<img');
    }
    const framed = await page(`/outbox/${id}/html`);
    expect(framed.headers.get('content-security-policy')).toContain('sandbox');
    expect(await framed.text()).toContain('Thank you.');
  });

  test('the newest comes first', async () => {
    for (const subject of ['Earlier', 'Later']) {
      await queueMail(market.deps, market.deps.db, mailOf({ subject }));
      await market.settle();
    }
    expect(await (await page('/outbox')).text()).toMatch(/Later[^]*Earlier/);
  });
});
