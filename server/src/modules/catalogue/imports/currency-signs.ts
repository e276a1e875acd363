import { isCurrency } from '@markethall/shared';

/** Common ways to write a currency, besides its code and the symbols that `Intl` knows. */
const OTHER_SIGNS: Partial<Record<string, string[]>> = {
  chf: ['fr', 'sfr'],
  cny: ['元', 'rmb'],
  eur: ['euro', 'euros'],
  inr: ['rs'],
  jpy: ['円', 'yen'],
  sek: [':-'],
};
const WORD_SIGNS = ['kr', 'zł', 'kč', 'ft', 'lei', ...Object.values(OTHER_SIGNS).flat()];

const signsByCurrency = new Map<string, string[]>();

/** A bare "$" matches every dollar and peso. "US$" matches only one currency. */
export function isSignOf(currency: string, sign: string): boolean {
  let signs = signsByCurrency.get(currency);
  if (!signs) signsByCurrency.set(currency, (signs = listSigns(currency)));
  return signs.includes(tidy(sign));
}

export function isCurrencySign(sign: string): boolean {
  const text = tidy(sign);
  return (
    /^[a-z]{0,3}\p{Currency_Symbol}$/u.test(text) || WORD_SIGNS.includes(text) || isCurrency(text)
  );
}

function listSigns(currency: string): string[] {
  const [narrow = '', wide = ''] = (['narrowSymbol', 'symbol'] as const).map(
    (currencyDisplay) =>
      new Intl.NumberFormat('en', { style: 'currency', currency, currencyDisplay })
        .formatToParts(1)
        .find(({ type }) => type === 'currency')?.value,
  );
  const prefixed = [1, 2, 3].map((length) => currency.slice(0, length) + narrow);
  return [currency, narrow, wide, ...prefixed, ...(OTHER_SIGNS[currency] ?? [])].map(tidy);
}

function tidy(sign: string): string {
  return sign.normalize('NFKC').toLowerCase().replace(/[\s.]/g, '');
}
