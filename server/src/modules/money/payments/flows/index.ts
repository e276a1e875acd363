import type { PaymentFlow } from '@markethall/shared';
import { direct } from './direct';
import type { Flow } from './flow';
import { offline } from './offline';
import { platform } from './platform';

export const FLOWS: Record<PaymentFlow, Flow> = { direct, platform, offline };
