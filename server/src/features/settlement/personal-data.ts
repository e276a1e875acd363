import type { PersonalData } from '../../infra/feature';
import { readSellerPositions } from '../ledger/queries';
import { refuseUnfinishedShops } from '../sellers/personal-data';

export const personalData: PersonalData = {
  erase: (_deps, tx, user) =>
    refuseUnfinishedShops(tx, user.id, 'money', async (sellerId) => {
      const positions = await readSellerPositions(tx, [sellerId]);
      return (positions.get(sellerId) ?? 0) !== 0;
    }),
};
