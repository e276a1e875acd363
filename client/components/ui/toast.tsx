'use client';

import { CircleAlert, CircleCheck, X } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { createContext, type ReactNode, use, useCallback, useEffect, useState } from 'react';
import { Button } from './button';

type ToastTone = 'good' | 'bad';
type ShowToast = (message: string, tone?: ToastTone) => void;

const SHOWN_MS = 5000;

const ToastContext = createContext<ShowToast>(() => undefined);

export function useToast(): ShowToast {
  return use(ToastContext);
}

/**
 * Shows one toast at a time. Success toasts disappear by themselves; errors stay until dismissed.
 */
export function ToastProvider({ children }: { children: ReactNode }): ReactNode {
  const t = useTranslations('ui');
  const [toast, setToast] = useState<{ message: string; tone: ToastTone } | null>(null);
  const show = useCallback<ShowToast>((message, tone = 'good') => setToast({ message, tone }), []);

  useEffect(() => {
    if (toast?.tone !== 'good') return;
    const timer = setTimeout(() => setToast(null), SHOWN_MS);
    return () => clearTimeout(timer);
  }, [toast]);

  return (
    <ToastContext value={show}>
      {children}
      <div
        role="status"
        className="pointer-events-none fixed inset-x-4 bottom-5 z-50 flex justify-center"
      >
        {toast && (
          <div className="pointer-events-auto flex max-w-md animate-rise items-center gap-3 rounded-xl border bg-surface py-2 pr-2 pl-4 text-sm font-medium shadow-float">
            {toast.tone === 'good' ? (
              <CircleCheck className="size-5 text-good" />
            ) : (
              <CircleAlert className="size-5 text-bad" />
            )}
            {toast.message}
            <Button
              variant="ghost"
              size="icon"
              aria-label={t('dismiss')}
              onClick={() => setToast(null)}
            >
              <X />
            </Button>
          </div>
        )}
      </div>
    </ToastContext>
  );
}
