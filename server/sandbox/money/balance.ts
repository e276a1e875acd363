import { DAY } from '../clock';
import type { Sandbox } from '../context';
import { newRow } from '../ids';
import type { BalanceTransactionRow } from './rows';

export const PENDING_DAYS = 2;

export interface Balance {
  currency: string;
  available: number;
  pending: number;
}

type Movement = Pick<
  BalanceTransactionRow,
  'owner' | 'type' | 'amount' | 'currency' | 'source' | 'availableOn'
> &
  Partial<Pick<BalanceTransactionRow, 'fees' | 'description' | 'category'>>;

/** Records a balance transaction. Every change to a balance goes through this function. */
export function post(sandbox: Sandbox, movement: Movement): BalanceTransactionRow {
  const { funds, balanceTransactions } = sandbox.store;
  const { owner, currency } = movement;
  const transaction = balanceTransactions.put({
    ...newRow(sandbox, 'txn', owner),
    fees: [],
    description: null,
    ...movement,
  });

  // Keep daily totals, so that reading a balance does not scan every transaction.
  const availableOn = startOfDay(movement.availableOn);
  const id = fundsId(currency, availableOn);
  const amount = (funds.find(owner, id)?.amount ?? 0) + netOf(transaction);
  funds.put({ id, owner, created: availableOn, currency, availableOn, amount });
  return transaction;
}

/**
 * Posts a movement that reverses all or part of the transaction `original`. While the original
 * funds are pending on the account, this movement is pending too, so refunding a recent payment
 * does not affect the available balance.
 */
export function postAgainst(
  sandbox: Sandbox,
  original: string,
  movement: Omit<Movement, 'availableOn' | 'currency'>,
): BalanceTransactionRow {
  const { store, clock } = sandbox;
  const { availableOn, currency } = store.balanceTransactions.follow(original);
  const funds = store.funds.find(movement.owner, fundsId(currency, availableOn));
  const isPending = availableOn > clock.now() && Boolean(funds?.amount);
  return post(sandbox, {
    ...movement,
    currency,
    availableOn: isPending ? availableOn : clock.now(),
  });
}

/** Posts a movement that has no source and is available at once, in the account's first currency. */
export function postToday(
  sandbox: Sandbox,
  owner: string,
  type: Movement['type'],
  amount: number,
): BalanceTransactionRow {
  const currency = balancesOf(sandbox, owner)[0]?.currency ?? 'usd';
  return post(sandbox, {
    owner,
    type,
    amount,
    currency,
    source: null,
    availableOn: sandbox.clock.now(),
  });
}

export function sumOf(rows: { amount: number }[]): number {
  return rows.reduce((sum, { amount }) => sum + amount, 0);
}

export function netOf({ amount, fees }: BalanceTransactionRow): number {
  return fees.reduce((net, fee) => net - fee.amount, amount);
}

/** Returns a balance for each currency the account has held, or one zero balance if it is new. */
export function balancesOf({ store, clock }: Sandbox, owner: string): Balance[] {
  const balances = new Map<string, Balance>();
  for (const { currency, availableOn, amount } of store.funds.where('owner', owner)) {
    const balance = balances.get(currency) ?? { currency, available: 0, pending: 0 };
    balance[availableOn <= clock.now() ? 'available' : 'pending'] += amount;
    balances.set(currency, balance);
  }
  if (balances.size > 0) return [...balances.values()];
  const account = store.accounts.get(owner) ?? store.platform.get(owner);
  return [{ currency: account?.currency ?? 'usd', available: 0, pending: 0 }];
}

/** When the funds from a payment made at `time` become available. */
export function clearingTime(time: number): number {
  return startOfDay(time) + PENDING_DAYS * DAY;
}

function fundsId(currency: string, time: number): string {
  return `${currency}/${startOfDay(time)}`;
}

function startOfDay(time: number): number {
  return time - (time % DAY);
}
