import { formatMoney } from '@markethall/shared/money';

/** For an amount that can be below zero: a true minus is as wide as a digit, and hard to miss. */
export function moneyText(amount: number, currency: string): string {
  return formatMoney(amount === 0 ? 0 : amount, currency).replace('-', '−');
}

/** For an amount that changes a balance. */
export function changeText(amount: number, currency: string): string {
  return `${amount > 0 ? '+' : ''}${moneyText(amount, currency)}`;
}
