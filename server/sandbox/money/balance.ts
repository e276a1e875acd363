import { DAY } from '../clock';
import type { Sandbox } from '../context';
import { newRow } from '../ids';
import type { BalanceTransactionRow } from './rows';

const PENDING_DAYS = 2;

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

/** The only way that money enters or leaves a balance. */
export function post(sandbox: Sandbox, movement: Movement): BalanceTransactionRow {
  const { funds, balanceTransactions } = sandbox.store;
  const { owner, currency } = movement;
  const transaction = balanceTransactions.put({
    ...newRow(sandbox, 'txn', owner),
    fees: [],
    description: null,
    ...movement,
  });

  // Totals are kept by day, so reading a balance does not go through every transaction.
  const availableOn = startOfDay(movement.availableOn);
  const id = fundsId(currency, availableOn);
  const amount = (funds.find(owner, id)?.amount ?? 0) + netOf(transaction);
  funds.put({ id, owner, created: availableOn, currency, availableOn, amount });
  return transaction;
}

/**
 * Posts a movement that undoes some of the transaction `original`. While that one's money is still
 * pending on the account, so is this: refunding a fresh sale leaves the available balance alone.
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

export function sumOf(rows: { amount: number }[]): number {
  return rows.reduce((sum, { amount }) => sum + amount, 0);
}

export function netOf({ amount, fees }: BalanceTransactionRow): number {
  return fees.reduce((net, fee) => net - fee.amount, amount);
}

/** One entry for each currency that the account has held; a new account has one that is empty. */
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

/** When the money of a payment made at `time` stops being pending. */
export function clearingTime(time: number): number {
  return startOfDay(time) + PENDING_DAYS * DAY;
}

function fundsId(currency: string, time: number): string {
  return `${currency}/${startOfDay(time)}`;
}

function startOfDay(time: number): number {
  return time - (time % DAY);
}
