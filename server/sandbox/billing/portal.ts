import { z } from 'zod';
import { operation, type Operation } from '../api/operation';
import { boolean, mergeMetadata, metadata, text, webUrl } from '../api/params';
import { invalid, mustFind } from '../errors';
import { newRow } from '../ids';
import { renderPortalConfiguration, renderPortalSession } from './portal-view';

const feature = z.strictObject({ enabled: boolean });

const configurationParams = z.strictObject({
  features: z
    .strictObject({
      invoice_history: feature,
      payment_method_update: feature,
      subscription_cancel: feature.extend({
        mode: z.enum(['at_period_end', 'immediately']).default('at_period_end'),
        proration_behavior: z.literal('none').optional(),
      }),
    })
    .partial(),
  business_profile: z.strictObject({ headline: text(60).optional() }).optional(),
  default_return_url: webUrl.optional(),
  name: text().optional(),
  metadata: metadata.optional(),
});

const sessionParams = z.strictObject({
  customer: text(),
  configuration: text().optional(),
  return_url: webUrl.optional(),
});

export const portalOperations: Operation[] = [
  operation(
    'post',
    '/v1/billing_portal/configurations',
    configurationParams,
    ({ sandbox, owner }, { features, ...params }) => {
      const { enabled = false, mode = 'at_period_end' } = features.subscription_cancel ?? {};
      const configuration = sandbox.store.portalConfigurations.put({
        ...newRow(sandbox, 'bpc', owner),
        name: params.name ?? null,
        headline: params.business_profile?.headline ?? null,
        defaultReturnUrl: params.default_return_url ?? null,
        showsInvoices: features.invoice_history?.enabled ?? false,
        updatesPaymentMethod: features.payment_method_update?.enabled ?? false,
        cancellation: { enabled, mode },
        metadata: mergeMetadata({}, params.metadata),
      });
      return renderPortalConfiguration(configuration);
    },
  ),

  operation('post', '/v1/billing_portal/sessions', sessionParams, ({ sandbox, owner }, params) => {
    const { store } = sandbox;
    const customer = mustFind(store.customers, owner, params.customer, 'customer');
    if (!params.configuration) {
      throw invalid(
        'This account has no default portal configuration. Create one and pass its id.',
        {
          param: 'configuration',
        },
      );
    }
    const configuration = mustFind(
      store.portalConfigurations,
      owner,
      params.configuration,
      'configuration',
    );
    const session = store.portalSessions.put({
      ...newRow(sandbox, 'bps', owner),
      customer: customer.id,
      configuration: configuration.id,
      returnUrl: params.return_url ?? configuration.defaultReturnUrl,
    });
    return renderPortalSession(session, sandbox);
  }),
];
