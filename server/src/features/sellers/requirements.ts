import type { Requirement } from '@markethall/shared';
import type Stripe from 'stripe';

export type RequirementEntry = NonNullable<
  NonNullable<Stripe.V2.Core.Account['requirements']>['entries']
>[number];

/** Stripe names fields, such as `identity.individual.date_of_birth.day`. The first match wins. */
const PLAIN_WORDS: [pattern: RegExp, text: string][] = [
  [/terms_of_service|tos_acceptance/, "Your acceptance of Stripe's terms"],
  [/external_account|bank_account|payout_method/, 'A bank account for your payouts'],
  [/(company|business_details).*document/, "A document that proves your business's details"],
  [/document|verification|liveness/, 'A photo of an identity document'],
  [/owners|directors|executives/, 'Who owns and runs the business'],
  [/entity_type|business_type|structure/, 'Whether you sell as a person or as a company'],
  [/mcc|product_description/, 'What kind of things you sell'],
  [/url/, 'A website or profile that shows what you sell'],
  [/statement_descriptor/, "The name to show on buyers' card statements"],
  [/support/, 'How buyers can reach you'],
  [/id_number|ssn|tax_id/, 'A tax or identity number'],
  [/date_of_birth|\bdob\b/, 'Your date of birth'],
  [/address/, 'Your address'],
  [/phone/, 'Your phone number'],
  [/email/, 'Your e-mail address'],
  [/registered_name/, "Your business's registered name"],
  [/name/, 'Your legal name'],
];

/** Stripe's list of fields as a short list of things a person can fetch, the urgent ones first. */
export function describeRequirements(entries: RequirementEntry[]): Requirement[] {
  const byText = new Map<string, Requirement>();
  for (const requirement of entries.map(describe).sort((a, b) => urgency(b) - urgency(a))) {
    const first = byText.get(requirement.text);
    if (first) first.problem ??= requirement.problem;
    else byText.set(requirement.text, requirement);
  }
  return [...byText.values()];
}

function describe(entry: RequirementEntry): Requirement {
  const words = PLAIN_WORDS.find(([pattern]) => pattern.test(entry.description));
  return {
    text: words?.[1] ?? 'Further details about you or your business',
    due: entry.minimum_deadline.status === 'eventually_due' ? 'later' : 'now',
    waitingOn: entry.awaiting_action_from === 'user' ? 'seller' : 'stripe',
    problem: entry.errors[0]?.description ?? null,
  };
}

function urgency({ due, waitingOn }: Requirement): number {
  return (due === 'now' ? 2 : 0) + (waitingOn === 'seller' ? 1 : 0);
}
