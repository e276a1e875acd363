import { say } from '../../../infra/words';

/** By a job's name. The first that fits counts. */
const TITLES = [
  [/\.prune/, 'prune'],
  [/\.(remove|hide)-/, 'removal'],
  [/^webhooks\./, 'webhook'],
  [/^reminders\./, 'reminder'],
  [/\.sweep/, 'sweep'],
  [/^mail\./, 'mail'],
  [/^notifications\./, 'notification'],
  [/^conversations\./, 'conversation'],
  [/^reviews\./, 'review'],
  [/^moderation\./, 'moderation'],
  [/^(orders\.claim|privacy\.)/, 'account'],
  [/^sellers\./, 'shop'],
  [/^catalogue\.sync/, 'productCopy'],
  [/^catalogue\./, 'catalogue'],
  [/^imports\.fetch-pictures/, 'pictures'],
  [/^imports\./, 'import'],
  [/^cart\./, 'cart'],
  [/^checkout\./, 'payment'],
  [/^settlement\.book/, 'fees'],
  [/^settlement\./, 'transfer'],
  [/^subscriptions\./, 'subscription'],
  [/^refunds\./, 'refund'],
  [/^disputes\./, 'dispute'],
  [/^payouts\./, 'payout'],
  [/^reconciliation\./, 'reconciliation'],
] as const;

export function titleOf(name: string): string {
  const [, title = 'other'] = TITLES.find(([pattern]) => pattern.test(name)) ?? [];
  return say(`system.jobs.${title}`);
}
