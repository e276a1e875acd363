import { messageOf, onAccount } from '../infra/stripe/client';
import { createSession } from './sales';
import { accountParams } from './seller';
import { refusalOf, type Walk } from './walk';

const NINE_DIGITS = 100_000_000;

export async function tryLongAmounts(walk: Walk, account: string): Promise<void> {
  for (const currency of ['idr', 'cop']) {
    const refusal = await refusalOf(
      createSession({ ...walk, currency }, { mode: 'payment' }, onAccount(account), NINE_DIGITS),
    );
    walk.note(`an amount of nine digits in ${currency.toUpperCase()} is ${outcomeOf(refusal)}`);
  }
}

export async function tryFrenchAccount(walk: Walk): Promise<void> {
  const refusal = await refusalOf(walk.stripe.v2.core.accounts.create(accountParams(walk, 'FR')));
  walk.note(`an account in France without an account token is ${outcomeOf(refusal)}`);
}

function outcomeOf(refusal: { message: string } | null): string {
  return refusal ? `refused ("${messageOf(refusal)}")` : 'accepted';
}
