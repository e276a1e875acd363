import { symmetricDecrypt, symmetricEncrypt } from 'better-auth/crypto';
import { eq } from 'drizzle-orm';
import type { Deps } from '../../../infra/deps';
import { totpSecrets } from './tables';

export function resealTotpSecrets(deps: Deps, oldSecret: string): Promise<number> {
  async function reseal(sealed: string): Promise<string> {
    const data = await symmetricDecrypt({ key: oldSecret, data: sealed }).catch(() => null);
    return data === null ? sealed : symmetricEncrypt({ key: deps.secret, data });
  }

  return deps.db.transaction(async (tx) => {
    let count = 0;
    for (const row of await tx.select().from(totpSecrets).orderBy(totpSecrets.id).for('update')) {
      const [secret, backupCodes] = [await reseal(row.secret), await reseal(row.backupCodes)];
      if (secret === row.secret && backupCodes === row.backupCodes) continue;
      await tx.update(totpSecrets).set({ secret, backupCodes }).where(eq(totpSecrets.id, row.id));
      count += 1;
    }
    return count;
  });
}
