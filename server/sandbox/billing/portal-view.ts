import type Stripe from 'stripe';
import { nulls } from '../api/wire';
import type { Sandbox } from '../context';
import { applicationOf } from '../payments/views';
import type { PortalConfigurationRow, PortalSessionRow } from './rows';

export function renderPortalConfiguration(
  configuration: PortalConfigurationRow,
): Stripe.BillingPortal.Configuration {
  return {
    id: configuration.id,
    object: 'billing_portal.configuration',
    active: true,
    application: applicationOf(configuration.owner),
    business_profile: {
      headline: configuration.headline,
      ...nulls('privacy_policy_url terms_of_service_url'),
    },
    created: configuration.created,
    default_return_url: configuration.defaultReturnUrl,
    features: {
      customer_update: { enabled: false, allowed_updates: [] },
      invoice_history: { enabled: configuration.showsInvoices },
      payment_method_update: {
        enabled: configuration.updatesPaymentMethod,
        payment_method_configuration: null,
      },
      subscription_cancel: {
        ...configuration.cancellation,
        cancellation_reason: { enabled: false, options: [], feedback_options: null },
        proration_behavior: 'none',
      },
      subscription_pause: {
        enabled: false,
        duration: { type: 'indefinite', interval_options: [] },
      },
      subscription_update: {
        enabled: false,
        billing_cycle_anchor: null,
        default_allowed_updates: [],
        proration_behavior: 'none',
        schedule_at_period_end: { conditions: [] },
        trial_update_behavior: 'end_trial',
      },
    },
    is_default: false,
    livemode: false,
    login_page: { enabled: false, url: null },
    metadata: configuration.metadata,
    name: configuration.name,
    updated: configuration.created,
  };
}

export function portalUrl({ id }: PortalSessionRow, { publicUrl }: Sandbox): string {
  return `${publicUrl}/portal/${id}`;
}

export function renderPortalSession(
  session: PortalSessionRow,
  sandbox: Sandbox,
): Stripe.BillingPortal.Session {
  return {
    id: session.id,
    object: 'billing_portal.session',
    configuration: session.configuration,
    created: session.created,
    customer: session.customer,
    livemode: false,
    return_url: session.returnUrl,
    url: portalUrl(session, sandbox),
    ...nulls('customer_account flow locale on_behalf_of'),
  };
}
