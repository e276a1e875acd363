import type { Feature } from '../../../infra/feature';
import { personalData } from './personal-data';
import { hideReturnPicturesJob, removeReturnPictureJob } from './picture-jobs';
import { PICTURES_PATH, serveReturnPictures } from './picture-links';
import { reviewAfterDisputeJob, reviewAfterRefundJob, sweepReturnsJob } from './review-jobs';
import { routes } from './routes';

export const returns: Feature = {
  routes,
  mount(deps, router) {
    router.get(`${PICTURES_PATH}/:ticket`, serveReturnPictures(deps));
  },
  jobs: [
    hideReturnPicturesJob,
    removeReturnPictureJob,
    reviewAfterRefundJob,
    reviewAfterDisputeJob,
    sweepReturnsJob,
  ],
  personalData,
};
