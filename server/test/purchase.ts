import { expect } from '@jest/globals';
import { postalCodeFormatOf } from '../src/modules/core/countries/address-format';
import { submit, VISA } from './stripe-side';

export const ADDRESS = {
  name: 'Kim Buyer',
  line1: '5 Elm Row',
  city: 'Salem',
  region: 'OR',
  postalCode: '97301',
  country: 'US',
};

/** An address with a postal code that is valid in the country. */
export function addressIn(country: string, region?: string) {
  return { ...ADDRESS, country, region, postalCode: postalCodeFormatOf(country).example ?? '' };
}

/** A checkout that has started, as its buyer sees it. */
export class Purchase {
  constructor(
    readonly market,
    readonly buyer,
    started,
  ) {
    Object.assign(this, started);
  }

  get token() {
    return { 'order-token': this.orderToken };
  }

  get sessionId() {
    return this.url.split('/').pop();
  }

  order = () => this.buyer.get(`/orders/${this.orderId}`, this.token);
  refresh = () => this.buyer.post(`/orders/${this.orderId}/refresh`, {}, this.token);
  cancel = () => this.buyer.send('POST', `/orders/${this.orderId}/cancel`, {}, this.token);

  /** The status once every webhook and job has had its effect. */
  async status() {
    await this.market.settle();
    return (await this.order()).status;
  }

  async pay(fields = VISA) {
    const response = await submit(this.url, fields);
    expect(response.status).toBe(303);
    return response;
  }

  /** Its charge, read at the sandbox. Pass the account of a direct charge. */
  async chargeId(account = {}) {
    const expand = ['payment_intent'];
    return (
      await this.market.stripe.v1.checkout.sessions.retrieve(this.sessionId, { expand }, account)
    ).payment_intent.latest_charge;
  }

  control = (verb: string, body?) =>
    this.market.sandbox.post(`/checkout-sessions/${this.sessionId}/${verb}`, body);
}
