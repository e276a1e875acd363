import { leaveFor } from '@/lib/leave';
import { rememberShop } from './shop-cookie';

/** Loads the dashboard afresh, so that nothing of another shop stays on screen. */
export function goToShop(id: string): Promise<void> {
  rememberShop(id);
  return leaveFor('/seller');
}
