import type { DemoSignIn, Marketplace, SettingsChange } from '@markethall/shared';
import { readableAccent } from '@markethall/shared/accent';
import { checkAmounts } from '../../../infra/check-amounts';
import type { Deps } from '../../../infra/deps';
import { invalidField } from '../../../infra/errors';
import { say } from '../../../infra/words';
import { readMarketplace } from './queries';
import { marketplaceSettings } from './tables';
import { checkTimeZone } from './time-zones';

export async function changeSettings(
  deps: Deps,
  change: SettingsChange & { demoSignIns?: DemoSignIn[] },
): Promise<Marketplace> {
  const { commissionFixed, commissionMinimum, buyerFeeFixed } = change;
  checkAmounts(deps.currency, { commissionFixed, commissionMinimum, buyerFeeFixed });
  if (change.holdsFunds && deps.connectMode !== 'platform')
    throw invalidField('holdsFunds', say('protection.needsPlatformMode'));
  if (change.timeZone !== undefined) await checkTimeZone(deps.db, change.timeZone);
  const values = change.accent ? { ...change, accent: readableAccent(change.accent) } : change;
  if (Object.keys(values).length > 0) await deps.db.update(marketplaceSettings).set(values);
  return readMarketplace(deps);
}
