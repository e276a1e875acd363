// Each operation is a weight, and a function that does one thing to the marketplace and the same to
// the model, or returns false if there is nothing to do it to. None waits for jobs or webhooks.
//
// Rounding depends on the order of clawbacks, and a release on what is open at the time. So once
// something has happened to a sale that the marketplace may not know yet, the sale `isUnsynced`,
// and is left alone until the next check.
import { CLAWBACKS } from './clawbacks';
import { DELIVERY } from './delivery';
import { SALES } from './sales';
import { SURROUNDINGS } from './surroundings';

export const OPERATIONS = { ...SALES, ...CLAWBACKS, ...DELIVERY, ...SURROUNDINGS };
