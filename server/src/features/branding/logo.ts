import type { Marketplace } from '@markethall/shared';
import type { Deps } from '../../infra/deps';
import { removePicture, storeIcon, storePicture } from '../../infra/storage/pictures';
import { replaceLogo } from '../marketplace/change-branding';
import { readMarketplace } from '../marketplace/queries';

/** Without an upload, the marketplace has Markethall's own mark. */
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
