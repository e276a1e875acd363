// Asks before anything discards what was typed into a form: a link, Back, a reload or closing.
import { translate } from './i18n/translate';

export interface WatchedForm {
  element: HTMLFormElement;
  isUnsaved: () => boolean;
  /** Stops it counting as unsaved, so that one departure asks only once. */
  forget: () => void;
}

const forms = new Set<WatchedForm>();

/** Returns whether to go ahead. With `within`, only the forms inside that element count. */
export function confirmLeave(within?: Element | null): boolean {
  const unsaved = [...forms].filter(
    ({ element, isUnsaved }) => (within?.contains(element) ?? true) && isUnsaved(),
  );
  if (unsaved.length > 0 && !confirm(translate('site.discardChanges'))) return false;
  for (const form of unsaved) form.forget();
  return true;
}

/** Returns a function that stops watching. */
export function watchForm(form: WatchedForm): () => void {
  // Older browsers lack the Navigation API, and cannot stop Back within the site.
  const history = 'navigation' in window ? navigation : undefined;
  forms.add(form);
  addEventListener('beforeunload', onUnload);
  history?.addEventListener('navigate', onNavigate);
  return () => {
    forms.delete(form);
    if (forms.size > 0) return;
    removeEventListener('beforeunload', onUnload);
    history?.removeEventListener('navigate', onNavigate);
  };
}

/** Another query or anchor on the same page keeps its forms. */
export function isOtherPage(href: string): boolean {
  return new URL(href, location.href).pathname !== location.pathname;
}

function onUnload(event: BeforeUnloadEvent): void {
  if ([...forms].some(({ isUnsaved }) => isUnsaved())) event.preventDefault();
}

function onNavigate(event: NavigateEvent): void {
  const { navigationType, cancelable, destination } = event;
  if (navigationType !== 'traverse' || !cancelable || !destination.sameDocument) return;
  if (isOtherPage(destination.url) && !confirmLeave()) event.preventDefault();
}
