'use client';

import { useTranslations } from 'next-intl';
import { type ReactNode, useEffect, useRef } from 'react';
import { Notice } from '@/components/ui/notice';
import { messageOf } from '@/lib/api/errors';
import { useApi } from '@/lib/api/use-api';
import { EmbeddedCheckout, type EmbedSettings } from './embedded-checkout';
import { usePostToHost } from './use-host';

interface EmbedFrameProps extends EmbedSettings {
  idOrSlug: string;
  theme: 'light' | 'auto';
}

/**
 * The content of `<markethall-buy>`. It uses no cookies: every call is made with the publishable
 * key.
 */
export function EmbedFrame({ idOrSlug, theme, ...settings }: EmbedFrameProps): ReactNode {
  const t = useTranslations('checkout.embed');
  const postToHost = usePostToHost(settings.hostOrigin);
  const root = useRef<HTMLElement>(null);
  const { data: product, error } = useApi(
    'GET /products/:idOrSlug',
    { params: { idOrSlug }, apiKey: settings.apiKey },
    {
      revalidateOnFocus: false,
      onError: (failure) => postToHost('error', { message: messageOf(failure) }),
    },
  );

  useEffect(() => {
    const element = root.current;
    if (!element) return;
    const report = (): void =>
      postToHost('resize', { height: Math.ceil(element.getBoundingClientRect().height) });
    // Browsers may skip layout for a frame with no height, so the observer might never fire without
    // this call.
    report();
    const observer = new ResizeObserver(report);
    observer.observe(element);
    return () => observer.disconnect();
  }, [postToHost, product, error]);

  return (
    <main ref={root} data-embed={theme} aria-label={t('title')} className="p-1">
      <h1 className="sr-only">{product?.title ?? t('title')}</h1>
      {product ? (
        <EmbeddedCheckout product={product} {...settings} />
      ) : (
        Boolean(error) && <Notice tone="neutral">{t('unavailable')}</Notice>
      )}
    </main>
  );
}
