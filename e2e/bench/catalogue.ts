export const SHOPS = 20;

export interface CatalogueItem {
  title: string;
  description: string;
  category: string;
  priceMinor: number;
  stock: number;
  sku: string;
  sellerIndex: number;
}

export interface Catalogue {
  make: (count: number) => CatalogueItem[];
  /** Every title contains one of these. */
  searchWords: string[];
}

const combine = (starts: string, ends: string): string[] =>
  starts.split(' ').flatMap((start) => ends.split(' ').map((end) => start + end));

const NOUNS = combine('bal cor dun fen gil har lom pir', 'ack eth imp old ung ard esk iff');
const TRAITS = combine('ve zu ro', 'na mi ta lo ky pe su');

/** Used without `--peers`. As in the peers' catalogue, each noun appears in 1 of 64 titles. */
export const OWN_CATALOGUE: Catalogue = {
  searchWords: NOUNS,
  make: (count) =>
    Array.from({ length: count }, (_, n) => {
      const title = [TRAITS[n % 13], TRAITS[n % 21], NOUNS[n % NOUNS.length]].join(' ');
      return {
        title,
        description: `A ${title}, which ships in two days.`,
        category: `Aisle ${n % 11}`,
        priceMinor: 500 + ((n * 7919) % 19_500),
        stock: 1_000_000,
        sku: `S-${n}`,
        sellerIndex: Math.floor(n / 3) % SHOPS,
      };
    }),
};
