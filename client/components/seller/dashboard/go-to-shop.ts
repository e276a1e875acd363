import { hardNavigate } from '@/lib/hard-navigate';
import { confirmLeave } from '@/lib/unsaved-work';
import { rememberShop } from './shop-cookie';

/**
 * Switches shops with a full page load, so that none of the previous shop's data stays on screen.
 */
export function goToShop(id: string): Promise<void> {
  if (!confirmLeave()) return Promise.resolve();
  rememberShop(id);
  return hardNavigate('/seller');
}
