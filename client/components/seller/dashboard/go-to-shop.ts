import { hardNavigate } from '@/lib/hard-navigate';
import { rememberShop } from './shop-cookie';

/**
 * Switches shops with a full page load, so that none of the previous shop's data stays on screen.
 */
export function goToShop(id: string): Promise<void> {
  rememberShop(id);
  return hardNavigate('/seller');
}
