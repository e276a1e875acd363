import type { PersonalData } from '../../../infra/feature';
import { refuseUnfinishedShops } from '../../people';
import { readSellerPositions } from '../ledger/queries';

export const personalData: PersonalData = {
  erase: (_deps, tx, user) =>
    refuseUnfinishedShops(tx, user.id, 'money', async (sellerId) => {
      const positions = await readSellerPositions(tx, [sellerId]);
      return (positions.get(sellerId) ?? 0) !== 0;
    }),
};
