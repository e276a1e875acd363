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
  Partial<Pick<BalanceTransactionRow, 'fees' | 'description'>>;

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
  const id = `${currency}/${availableOn}`;
  const amount = (funds.find(owner, id)?.amount ?? 0) + netOf(transaction);
  funds.put({ id, owner, created: availableOn, currency, availableOn, amount });
  return transaction;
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
  return [{ currency: store.accounts.get(owner)?.currency ?? 'usd', available: 0, pending: 0 }];
}

/** When the money of a payment made at `time` stops being pending. */
export function clearingTime(time: number): number {
  return startOfDay(time) + PENDING_DAYS * DAY;
}

function startOfDay(time: number): number {
  return time - (time % DAY);
}
