import { currencyRules } from '@markethall/shared/money';
import type { PersonalData } from '../../../infra/feature';
import { refuseUnfinishedShops } from '../../people';
import { readDues } from './dues';

export const personalData: PersonalData = {
  erase: ({ currency }, tx, user) =>
    refuseUnfinishedShops(tx, user.id, 'money', async (sellerId) => {
      const { owed, due, held } = (await readDues(tx, [sellerId]))(sellerId);
      // Less than Stripe can move, such as KWD 0.005, would never be settled.
      return owed + due + held >= currencyRules(currency).step;
    }),
};
