/**
 * Loads another document. It settles only if Back restores this one, so that the button that was
 * pressed stays busy until the page is gone, and works again afterwards.
 */
export function leaveFor(url: string): Promise<void> {
  location.assign(url);
  return new Promise((resolve) => {
    addEventListener('pageshow', () => resolve(), { once: true });
  });
}
