import type { DemoSignIn, Marketplace, SettingsChange } from '@markethall/shared';
import type { Deps } from '../../infra/deps';
import { readMarketplace } from './queries';
import { marketplaceSettings } from './tables';

export async function changeSettings(
  deps: Deps,
  change: SettingsChange & { demoSignIns?: DemoSignIn[] },
): Promise<Marketplace> {
  if (Object.keys(change).length > 0) await deps.db.update(marketplaceSettings).set(change);
  return readMarketplace(deps);
}
