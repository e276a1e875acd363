import { useEffect } from 'react';

/** Has the browser ask before the tab is closed, which would cut an upload short. */
export function useLeaveWarning(isAtWork: boolean): void {
  useEffect(() => {
    if (!isAtWork) return;
    const warn = (event: BeforeUnloadEvent): void => event.preventDefault();
    addEventListener('beforeunload', warn);
    return () => removeEventListener('beforeunload', warn);
  }, [isAtWork]);
}
