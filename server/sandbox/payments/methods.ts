export interface Decline {
  code:
    | 'authentication_required'
    | 'card_declined'
    | 'expired_card'
    | 'incorrect_cvc'
    | 'processing_error'
    | 'insufficient_funds'
    | 'payment_intent_authentication_failure';
  reason: string;
  message: string;
}

export interface PaymentMethod {
  type: 'card' | 'us_bank_account';
  last4: string;
  /** If set, charges fail with this decline. */
  decline?: Decline;
  /** The bank asks for 3-D Secure on every payment, so the card cannot be charged unattended. */
  alwaysAuthenticates?: boolean;
  skipsPending?: boolean;
  /** If set, this dispute is opened as soon as a charge succeeds. */
  dispute?: { reason: string; inquiry?: boolean };
  warnsOfFraud?: boolean;
  /** If set, refunds stay in this status until a control settles them. */
  refundsWaitAs?: 'pending' | 'succeeded';
}

export interface TestCard extends Omit<PaymentMethod, 'type' | 'last4'> {
  number: string;
  label: string;
  needsAuthentication?: boolean;
  /** The card can be saved, for example for a trial, although every charge fails. */
  savesAnyway?: boolean;
}

export const DECLINED: Decline = {
  code: 'card_declined',
  reason: 'generic_decline',
  message: 'Your card was declined.',
};

export const DEBIT_RETURNED: Decline = {
  code: 'insufficient_funds',
  reason: 'insufficient_funds',
  message: 'The bank returned the debit unpaid.',
};

export const NOT_AUTHENTICATED: Decline = {
  code: 'payment_intent_authentication_failure',
  reason: 'authentication_failed',
  message: 'We could not authenticate your payment method. Try again, or use another card.',
};

export const AUTHENTICATION_REQUIRED: Decline = {
  code: 'authentication_required',
  reason: 'authentication_required',
  message: 'Your card was declined. This transaction requires authentication.',
};

export const BANK_ACCOUNT: PaymentMethod = { type: 'us_bank_account', last4: '6789' };

export const TEST_CARDS: readonly TestCard[] = [
  { number: '4242424242424242', label: 'Succeeds' },
  { number: '4000000000000077', label: 'Instant funds', skipsPending: true },
  {
    number: '4000002760003184',
    label: '3-D Secure',
    needsAuthentication: true,
    alwaysAuthenticates: true,
  },
  { number: '4000002500003155', label: '3-D Secure at first use', needsAuthentication: true },
  { number: '4000000000000002', label: 'Declined', decline: DECLINED },
  {
    number: '4000000000009995',
    label: 'Insufficient funds',
    decline: {
      code: 'card_declined',
      reason: 'insufficient_funds',
      message: 'Your card has insufficient funds.',
    },
  },
  {
    number: '4000000000000069',
    label: 'Expired',
    decline: { code: 'expired_card', reason: 'expired_card', message: 'Your card has expired.' },
  },
  {
    number: '4000000000000127',
    label: 'Incorrect security code',
    decline: {
      code: 'incorrect_cvc',
      reason: 'incorrect_cvc',
      message: "Your card's security code is incorrect.",
    },
  },
  {
    number: '4000000000000119',
    label: 'Processing error',
    decline: {
      code: 'processing_error',
      reason: 'processing_error',
      message: 'Your card could not be processed. Try again.',
    },
  },
  {
    number: '4000000000000341',
    label: 'Declined after saving',
    decline: DECLINED,
    savesAnyway: true,
  },
  { number: '4000000000000259', label: 'Disputed as fraud', dispute: { reason: 'fraudulent' } },
  {
    number: '4000000000002685',
    label: 'Disputed as not received',
    dispute: { reason: 'product_not_received' },
  },
  {
    number: '4000000000001976',
    label: 'Inquiry',
    dispute: { reason: 'fraudulent', inquiry: true },
  },
  { number: '4000000000005423', label: 'Fraud warning', warnsOfFraud: true },
  { number: '4000000000007726', label: 'Refund is pending', refundsWaitAs: 'pending' },
  { number: '4000000000005126', label: 'Refund fails later', refundsWaitAs: 'succeeded' },
];

export function findTestCard(typed: string): TestCard | undefined {
  const number = typed.replace(/[\s-]/g, '');
  return TEST_CARDS.find((card) => card.number === number);
}

export function methodOf(card: TestCard): PaymentMethod {
  const { number, label, needsAuthentication, savesAnyway, ...behaviour } = card;
  return { type: 'card', last4: number.slice(-4), ...behaviour };
}
