import { confirmLeave } from './unsaved-work';

/**
 * Navigates with a full page load. The promise resolves only if Back restores this page, so the
 * clicked button stays busy until the page unloads and works again afterwards.
 */
export function hardNavigate(url: string): Promise<void> {
  if (!confirmLeave()) return Promise.resolve();
  location.assign(url);
  return new Promise((resolve) => {
    addEventListener('pageshow', () => resolve(), { once: true });
  });
}
