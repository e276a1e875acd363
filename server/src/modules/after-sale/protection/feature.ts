import { mapInOrder } from '../../../infra/collections';
import type { Feature } from '../../../infra/feature';
import {
  reviewAfterDisputeJob,
  reviewAfterRefundJob,
  reviewHoldJob,
  reviewShopJob,
  startHoldJob,
  sweepHoldsJob,
} from './jobs';
import { getHold } from './queries';
import { routes } from './routes';

export const protection: Feature = {
  routes,
  jobs: [
    startHoldJob,
    reviewHoldJob,
    reviewAfterRefundJob,
    reviewAfterDisputeJob,
    reviewShopJob,
    sweepHoldsJob,
  ],
  webhookReaders: {
    'hold.released': (deps, events) =>
      mapInOrder(events, ({ sellerOrderId }) => getHold(deps, sellerOrderId)),
  },
};
