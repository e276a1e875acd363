import type { Sandbox } from '../context';
import { invalid } from '../errors';
import { newRow } from '../ids';
import type { ChargeRow } from '../payments/rows';
import { emit } from '../webhooks/events';
import type { FraudWarningRow } from './rows';
import { renderFraudWarning } from './views';

export function warnOfFraud(sandbox: Sandbox, { id, owner }: ChargeRow): FraudWarningRow {
  const { fraudWarnings } = sandbox.store;
  if (fraudWarnings.count('charge', id) > 0)
    throw invalid('This charge already has an early fraud warning.');
  const warning = fraudWarnings.put({ ...newRow(sandbox, 'issfr', owner), charge: id });
  emit(sandbox, owner, 'radar.early_fraud_warning.created', renderFraudWarning(warning, sandbox));
  return warning;
}
