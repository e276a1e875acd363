import type { Marketplace } from '@markethall/shared';
import { type Database, onlyRow } from '../../../infra/db/database';
import type { Deps } from '../../../infra/deps';
import { removePicture, storeIcon, storePicture } from '../../../infra/storage/pictures';
import { readMarketplace } from './queries';
import { marketplaceSettings, type StoredLogo } from './tables';

/** A null `upload` restores the default Markethall logo. */
export async function setLogo(deps: Deps, upload: Buffer | null): Promise<Marketplace> {
  const { db, storage } = deps;
  const logo = upload && {
    picture: await storePicture(storage, upload, ''),
    icon: await storeIcon(storage, upload),
  };
  const replaced = await replaceLogo(db, logo);
  if (replaced) {
    await removePicture(storage, replaced.picture);
    await removePicture(storage, replaced.icon);
  }
  return readMarketplace(deps);
}

/** Returns the previous logo. */
function replaceLogo(db: Database, logo: StoredLogo | null): Promise<StoredLogo | null> {
  return db.transaction(async (tx) => {
    const before = onlyRow(await tx.select().from(marketplaceSettings).for('update'));
    await tx.update(marketplaceSettings).set({ logo });
    return before.logo;
  });
}
