import { expect, test } from '@jest/globals';
import { accountStateOf } from './account-state';

function entry(description, { status = 'currently_due', from = 'user', errors = [] } = {}) {
  return { description, minimum_deadline: { status }, awaiting_action_from: from, errors };
}

function account(cards, entries = [], more = {}) {
  return {
    configuration: { merchant: { capabilities: { card_payments: { status: cards } } } },
    requirements: { entries },
    ...more,
  };
}

test.each([
  ['active', [], {}, 'active'],
  ['active', [entry('external_account')], {}, 'active'],
  ['active', [], { closed: true }, 'rejected'],
  ['restricted', [entry('external_account')], {}, 'action_needed'],
  ['pending', [entry('external_account', { status: 'eventually_due' })], {}, 'in_review'],
  ['pending', [entry('identity.individual.documents', { from: 'stripe' })], {}, 'in_review'],
  ['unsupported', [], {}, 'rejected'],
])('card payments that are %s, with %j and %j, are %s', (cards, entries, more, status) => {
  expect(accountStateOf(account(cards, entries, more))).toMatchObject({
    status,
    chargesEnabled: status === 'active',
  });
});

test('an account without the sections asked for cannot sell', () => {
  expect(accountStateOf({ configuration: null, requirements: null }).chargesEnabled).toBe(false);
});

test('fields are gathered into things to fetch, urgent ones first, with what was wrong', () => {
  const { requirements } = accountStateOf(
    account('restricted', [
      entry('something.new', { status: 'eventually_due' }),
      entry('identity.individual.date_of_birth.day'),
      entry('identity.individual.date_of_birth.year', {
        status: 'past_due',
        errors: [{ description: 'Too young.' }],
      }),
    ]),
  );
  expect(requirements).toEqual([
    { text: 'Your date of birth', due: 'now', waitingOn: 'seller', problem: 'Too young.' },
    {
      text: 'Further details about you or your business',
      due: 'later',
      waitingOn: 'seller',
      problem: null,
    },
  ]);
});
