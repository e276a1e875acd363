import type { Feature } from '../../../infra/feature';
import { reindexCategoriesJob, reindexShopJob } from './reindex';

export const search: Feature = { jobs: [reindexShopJob, reindexCategoriesJob] };
