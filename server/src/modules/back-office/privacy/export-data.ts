import type { PersonalDataExport } from '@markethall/shared';
import type { Deps } from '../../../infra/deps';
import type { Feature } from '../../../infra/feature';
import type { User } from '../../../infra/http/handler';
import { readSettings } from '../../core';
import { claimGuestOrders } from '../../orders';

export async function exportData(
  deps: Deps,
  features: Feature[],
  user: User,
): Promise<PersonalDataExport> {
  const { db, now, currency } = deps;
  await claimGuestOrders(db, user.id);

  const data: Record<string, unknown> = {};
  for (const { personalData } of features) {
    const sections = (await personalData?.export?.(deps, user)) ?? {};
    const taken = Object.keys(sections).find((name) => name in data);
    if (taken) throw new Error(`Two features export a section named ${taken}.`);
    Object.assign(data, sections);
  }
  const { name } = await readSettings(db);
  return { marketplace: name, exportedAt: now().toISOString(), currency, data };
}
