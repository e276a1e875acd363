import type { Finding, ShopBlocker } from '@markethall/shared';
import { and, isNotNull, ne, notInArray, or } from 'drizzle-orm';
import type { Queryable } from '../../../infra/db/database';
import { readerFormat, say } from '../../../infra/words';
import { readSettings, sellerCountriesOf } from '../../core';
import { sellers } from '../../people';
import { fault, findingsOr, ok, warning } from './findings';

const MOST_NAMED = 5;

/** Finds the shops that Stripe keeps from selling, for a reason that onboarding cannot fix. */
export async function checkShops(db: Queryable): Promise<Finding[]> {
  const countries = sellerCountriesOf((await readSettings(db)).platformAccount);
  const shops = await db
    .select({ name: sellers.name, blocker: sellers.blocker })
    .from(sellers)
    .where(
      and(
        or(isNotNull(sellers.blocker), notInArray(sellers.country, countries)),
        ne(sellers.approval, 'suspended'),
      ),
    )
    .orderBy(sellers.id);

  function about(blocker: ShopBlocker | null): { count: number; shops: string } | false {
    const names = shops.filter((shop) => shop.blocker === blocker).map(({ name }) => name);
    const count = names.length;
    const rest = count > MOST_NAMED ? [say('goLive.others', { count: count - MOST_NAMED })] : [];
    return (
      count > 0 && { count, shops: readerFormat().list([...names.slice(0, MOST_NAMED), ...rest]) }
    );
  }
  const waiting = about('platform_setup');
  const abroad = about('country');
  const doubtful = about(null);
  const disconnected = about('disconnected');
  const refused = about('account_refused');
  return findingsOr(
    [
      waiting && fault('shopsWaiting', waiting),
      abroad && warning('shopsAbroad', abroad),
      doubtful && warning('shopsInDoubt', doubtful),
      disconnected && warning('shopsDisconnected', disconnected),
      refused && warning('shopsRefused', refused),
    ],
    ok('shops'),
  );
}
