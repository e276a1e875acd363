import type { riskApi } from '@markethall/shared';
import type { Feature, PersonalData } from '../../../infra/feature';
import type { HandlersOf } from '../../../infra/http/handler';
import { listShopsOf, refuseUnfinishedShops } from '../../people';
import { writeOffDebt } from '../transfers/write-offs';
import {
  balanceMovedJob,
  checkBalanceJob,
  sweepBalancesJob,
  syncNegativeBalance,
} from './negative-balances';
import { listShopsAtRisk, readRisk } from './queries';

const routes: HandlersOf<typeof riskApi> = {
  'GET /admin/risk': ({ db, currency }) => readRisk(db, currency),

  'POST /admin/risk/shops/:shopId/write-offs': async (deps, { params, body }) => ({
    amount: body.amount,
    debt: await writeOffDebt(deps, params.shopId, body),
    currency: deps.currency,
  }),
};

const personalData: PersonalData = {
  async beforeErase(deps, user) {
    const shops = await listShopsOf(deps.db, user.id);
    for (const { id } of shops.filter(({ role }) => role === 'owner'))
      await syncNegativeBalance(deps, id);
  },

  erase: ({ currency }, tx, user) =>
    refuseUnfinishedShops(tx, user.id, 'balance', async (sellerId) =>
      (await listShopsAtRisk(tx, currency)).some(
        ({ shop, negativeBalance, waitingRefunds }) =>
          shop.id === sellerId && negativeBalance + waitingRefunds > 0,
      ),
    ),
};

export const risk: Feature = {
  routes,
  personalData,
  jobs: [checkBalanceJob, balanceMovedJob, sweepBalancesJob],
};
