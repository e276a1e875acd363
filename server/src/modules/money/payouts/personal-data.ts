import type { PersonalData } from '../../../infra/feature';
import { refuseUnfinishedShops } from '../../people';
import { readDues } from './dues';

export const personalData: PersonalData = {
  erase: (_deps, tx, user) =>
    refuseUnfinishedShops(tx, user.id, 'money', async (sellerId) => {
      const { owed, due, held } = (await readDues(tx, [sellerId]))(sellerId);
      return owed + due + held > 0;
    }),
};
