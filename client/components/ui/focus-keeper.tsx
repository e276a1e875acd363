import { type ReactNode, useEffect, useRef } from 'react';

/**
 * Takes keyboard focus when a change of `state` removes the focused button, so focus does not fall
 * back to the top of the page.
 */
export function FocusKeeper({
  state,
  children,
}: {
  /** Undefined while loading. */
  state: string | number | undefined;
  children: ReactNode;
}): ReactNode {
  const element = useRef<HTMLDivElement>(null);
  const before = useRef(state);

  useEffect(() => {
    const hasChanged = before.current !== undefined && before.current !== state;
    if (hasChanged && document.activeElement === document.body)
      element.current?.focus({ preventScroll: true });
    before.current = state;
  }, [state]);

  return (
    <div ref={element} tabIndex={-1} className="space-y-6 outline-none">
      {children}
    </div>
  );
}
