import type { Requirement } from '@markethall/shared';
import type Stripe from 'stripe';
import { toStore } from '../../../infra/stored-words';
import type { MessageKey } from '../../../infra/words';

export type RequirementEntry = NonNullable<
  NonNullable<Stripe.V2.Core.Account['requirements']>['entries']
>[number];

/**
 * Maps Stripe's fields, such as `identity.individual.date_of_birth.day`, to labels. The first match
 * wins.
 */
const LABELS: [pattern: RegExp, text: MessageKey][] = [
  [/terms_of_service|tos_acceptance/, 'sellers.requirements.terms'],
  [/external_account|bank_account|payout_method/, 'sellers.requirements.bankAccount'],
  [/(company|business_details).*document/, 'sellers.requirements.businessDocument'],
  [/document|verification|liveness/, 'sellers.requirements.identityDocument'],
  [/owners|directors|executives/, 'sellers.requirements.owners'],
  [/entity_type|business_type|structure/, 'sellers.requirements.businessType'],
  [/mcc|product_description/, 'sellers.requirements.goods'],
  [/url/, 'sellers.requirements.website'],
  [/statement_descriptor/, 'sellers.requirements.statementName'],
  [/support/, 'sellers.requirements.support'],
  [/id_number|ssn|tax_id/, 'sellers.requirements.idNumber'],
  [/date_of_birth|\bdob\b/, 'sellers.requirements.dateOfBirth'],
  [/address/, 'sellers.requirements.address'],
  [/phone/, 'sellers.requirements.phone'],
  [/email/, 'sellers.requirements.email'],
  [/registered_name/, 'sellers.requirements.registeredName'],
  [/name/, 'sellers.requirements.legalName'],
];

/** Condenses Stripe's list of fields into a short checklist for the seller, most urgent first. */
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
  const words = LABELS.find(([pattern]) => pattern.test(entry.description));
  return {
    text: toStore(words?.[1] ?? 'sellers.requirements.other'),
    due: entry.minimum_deadline.status === 'eventually_due' ? 'later' : 'now',
    waitingOn: entry.awaiting_action_from === 'user' ? 'seller' : 'stripe',
    problem: entry.errors[0]?.description ?? null,
  };
}

function urgency({ due, waitingOn }: Requirement): number {
  return (due === 'now' ? 2 : 0) + (waitingOn === 'seller' ? 1 : 0);
}
