import { expect, it } from '@jest/globals';
import type Stripe from 'stripe';
import { DAY, realTime } from '../clock';
import { control, useSandbox } from '../testing/harness';
import { buy, seller } from '../testing/scenes';

const harness = useSandbox();
const PDF = Buffer.from('%PDF-1.7\r\n\xff\x00', 'latin1');

const upload = (data: Buffer, options?: Stripe.RequestOptions) =>
  harness.stripe.v1.files.create(
    { purpose: 'dispute_evidence', file: { data, name: 'reçu.pdf' } },
    options,
  );

/** Opens a chargeback, and answers the function that sends evidence for it. */
async function disputed() {
  const { session } = await buy(harness, {}, 1000);
  const { body } = await control(harness, 'POST', `/checkout-sessions/${session}/dispute`);
  return (evidence: Stripe.DisputeUpdateParams.Evidence, submit = false) =>
    harness.stripe.v1.disputes.update(String(body.id), { evidence, submit });
}

it('keeps a draft, and takes one submission', async () => {
  const send = await disputed();
  const file = await upload(PDF);
  expect(file).toMatchObject({ filename: 'reçu.pdf', size: PDF.length, type: 'pdf' });

  expect(await send({ receipt: file.id, customer_name: 'Ada' })).toMatchObject({
    status: 'needs_response',
    evidence_details: { has_evidence: true, submission_count: 0 },
  });
  expect(await send({ customer_name: '' }, true)).toMatchObject({
    status: 'under_review',
    evidence: { receipt: file.id, customer_name: null },
    evidence_details: { submission_count: 1 },
  });
  await expect(send({ customer_name: 'Ada' })).rejects.toThrow('only once');
});

it.each([
  ['winning_evidence', 'won'],
  ['losing_evidence', 'lost'],
])('is decided by %s, once submitted', async (word, status) => {
  const send = await disputed();
  const evidence = { uncategorized_text: `It was delivered. ${word}.` };
  expect((await send(evidence)).status).toBe('needs_response');
  expect((await send(evidence, true)).status).toBe(status);
});

it("refuses too much text, another account's file, and evidence after the deadline", async () => {
  const send = await disputed();
  const long = 'x'.repeat(20_000);
  await expect(send({ uncategorized_text: `${long}x` })).rejects.toMatchObject({
    param: 'evidence[uncategorized_text]',
  });
  await send({
    access_activity_log: long,
    cancellation_policy_disclosure: long,
    cancellation_rebuttal: long,
    duplicate_charge_explanation: long,
    product_description: long,
    refund_policy_disclosure: long,
    refund_refusal_explanation: long,
  });
  await expect(send({ uncategorized_text: long })).rejects.toMatchObject({ param: 'evidence' });

  const { id: receipt } = await upload(PDF, await seller(harness));
  await expect(send({ receipt })).rejects.toMatchObject({ param: 'evidence[receipt]' });
  await control(harness, 'PUT', '/clock', { now: realTime() + 8 * DAY });
  await expect(send({ customer_name: 'Ada' }, true)).rejects.toThrow('deadline');
});

it('judges a file by its content and size, and uploads it once for a key', async () => {
  await expect(upload(Buffer.from('plain text'))).rejects.toThrow('PDF, JPEG or PNG');
  await expect(upload(Buffer.concat([PDF], 5_000_001))).rejects.toThrow('5 MB');

  const options = { idempotencyKey: 'receipt' };
  expect((await upload(PDF, options)).id).toBe((await upload(PDF, options)).id);
  await expect(upload(Buffer.from('%PDF-1.4'), options)).rejects.toMatchObject({
    type: 'StripeIdempotencyError',
  });
});
