import { oneOf, type SearchParams, single } from './urls';

export const BILLINGS = { once: 'One-time', recurring: 'Subscriptions' };

export const SORTS = {
  relevance: 'Best match',
  newest: 'Newest first',
  price_asc: 'Lowest price',
  price_desc: 'Highest price',
};

export type Search = {
  q?: string;
  category?: string;
  billing?: keyof typeof BILLINGS;
  sort?: keyof typeof SORTS;
};

const MAX_QUERY_LENGTH = 200;

export function readSearch(params: SearchParams): Search {
  return {
    q: single(params.q)?.slice(0, MAX_QUERY_LENGTH).trim() || undefined,
    category: single(params.category),
    billing: oneOf(BILLINGS, single(params.billing)),
    sort: oneOf(SORTS, single(params.sort)),
  };
}
