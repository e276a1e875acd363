import type { NewCheckout, Quote, SavedAddress, WantedItem } from '@markethall/shared';
import { COUNTRIES } from '@markethall/shared/constants';
import { useEffect, useState } from 'react';
import { useCart } from '@/components/cart/cart-context';
import { useSite } from '@/components/site/site-context';
import { likelyCountry } from '@/components/ui/country-field';
import { callApi } from '@/lib/api/browser';
import { type Draft, EMPTY_DRAFT, quoteRequest, withDefaultAddress, withinOffer } from './draft';
import { loadDraft, saveDraft } from './saved-draft';

/** Long enough for a region to be typed as one request. */
const PAUSE_MS = 200;

/** What each section of the form is given. */
export interface CheckoutState {
  draft: Draft;
  quote: Quote;
  addresses: SavedAddress[];
  /** The quote is for the choices before the last. */
  isPricing: boolean;
  update: (change: Partial<Draft>) => void;
}

interface LiveCheckout extends Omit<CheckoutState, 'quote'> {
  quote?: Quote;
  /** Why the last pricing failed. */
  error?: unknown;
  reprice: () => void;
}

/** The draft, priced anew whenever it or the cart changes. For the browser only. */
export function useCheckout(addresses: SavedAddress[], items?: WantedItem[]): LiveCheckout {
  const { user } = useSite().viewer;
  const { settled } = useCart();
  const [draft, setDraft] = useState<Draft>(() => {
    const saved = { ...EMPTY_DRAFT, country: likelyCountry(COUNTRIES) ?? '', ...loadDraft() };
    return withDefaultAddress({ ...saved, name: saved.name || (user?.name ?? '') }, addresses);
  });
  const [round, setRound] = useState(0);
  const [answer, setAnswer] = useState<{ to?: string; quote?: Quote; error?: unknown }>({});

  const request = JSON.stringify(quoteRequest(draft, items));
  const question = JSON.stringify([request, round, items ? null : settled?.items]);
  const isPricing = answer.to !== question;
  const pause = answer.to ? PAUSE_MS : 0;

  useEffect(() => saveDraft(draft), [draft]);

  useEffect(() => {
    if (!isPricing) return;
    let isCurrent = true;

    async function price(): Promise<void> {
      try {
        const body = { ...(JSON.parse(request) as NewCheckout), dryRun: true };
        const quote = await callApi('POST /checkouts', { body });
        if (!isCurrent) return;
        setAnswer({ to: question, quote });
        setDraft((now) => withinOffer(now, quote));
      } catch (error) {
        if (isCurrent) setAnswer(({ quote }) => ({ to: question, quote, error }));
      }
    }

    const timer = setTimeout(() => void price(), pause);
    return () => {
      isCurrent = false;
      clearTimeout(timer);
    };
  }, [isPricing, question, request, pause]);

  return {
    draft,
    addresses,
    quote: answer.quote,
    error: isPricing ? undefined : answer.error,
    isPricing,
    update: (change) => setDraft((now) => ({ ...now, ...change })),
    reprice: () => setRound((now) => now + 1),
  };
}
