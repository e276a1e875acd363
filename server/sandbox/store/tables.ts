import type { AccountLinkRow, AccountRow } from '../accounts/rows';
import type { SavedAnswerRow } from '../api/idempotency';
import type {
  CustomerRow,
  InvoiceRow,
  PortalConfigurationRow,
  PortalSessionRow,
  SubscriptionRow,
} from '../billing/rows';
import type { PriceRow, ProductRow } from '../catalogue/rows';
import type { SessionRow } from '../checkout/rows';
import type {
  ApplicationFeeRow,
  BalanceTransactionRow,
  FundsRow,
  TransferRow,
} from '../money/rows';
import type { ChargeRow, PaymentIntentRow } from '../payments/rows';
import type { DeliveryRow } from '../webhooks/rows';
import { Table, type ChangeListener } from './table';

export interface Tables {
  accounts: Table<AccountRow>;
  accountLinks: Table<AccountLinkRow>;
  products: Table<ProductRow>;
  prices: Table<PriceRow, 'product'>;
  sessions: Table<SessionRow, 'awaiting'>;
  paymentIntents: Table<PaymentIntentRow>;
  charges: Table<ChargeRow, 'paymentIntent'>;
  customers: Table<CustomerRow>;
  subscriptions: Table<SubscriptionRow, 'customer' | 'phase'>;
  invoices: Table<InvoiceRow, 'subscription'>;
  portalConfigurations: Table<PortalConfigurationRow>;
  portalSessions: Table<PortalSessionRow>;
  funds: Table<FundsRow>;
  balanceTransactions: Table<BalanceTransactionRow, 'type'>;
  applicationFees: Table<ApplicationFeeRow, 'charge'>;
  transfers: Table<TransferRow, 'source' | 'group' | 'destination'>;
  deliveries: Table<DeliveryRow, 'state'>;
  savedAnswers: Table<SavedAnswerRow, 'version'>;
}

/** The names are written to the journal, so they stay as they are. */
export function createTables(onChange: ChangeListener): Tables {
  return {
    accounts: new Table('accounts', onChange),
    accountLinks: new Table('account_links', onChange),
    products: new Table('products', onChange, { idsPerOwner: true }),
    prices: new Table('prices', onChange, { indexes: { product: (row) => row.product } }),
    sessions: new Table('sessions', onChange, { indexes: { awaiting: (row) => row.awaiting } }),
    paymentIntents: new Table('payment_intents', onChange),
    charges: new Table('charges', onChange, {
      indexes: { paymentIntent: (row) => row.paymentIntent },
    }),
    customers: new Table('customers', onChange),
    subscriptions: new Table('subscriptions', onChange, {
      indexes: {
        customer: (row) => row.customer,
        phase: (row) => (row.endedAt === null ? 'running' : null),
      },
    }),
    invoices: new Table('invoices', onChange, {
      indexes: { subscription: (row) => row.subscription },
    }),
    portalConfigurations: new Table('portal_configurations', onChange),
    portalSessions: new Table('portal_sessions', onChange),
    funds: new Table('funds', onChange, { idsPerOwner: true }),
    balanceTransactions: new Table('balance_transactions', onChange, {
      indexes: { type: (row) => `${row.owner}/${row.type}` },
    }),
    applicationFees: new Table('application_fees', onChange, {
      indexes: { charge: (row) => row.charge },
    }),
    transfers: new Table('transfers', onChange, {
      indexes: {
        source: (row) => row.sourceTransaction,
        group: (row) => row.transferGroup,
        destination: (row) => row.destination,
      },
    }),
    deliveries: new Table('deliveries', onChange, { indexes: { state: (row) => row.state } }),
    savedAnswers: new Table('saved_answers', onChange, {
      idsPerOwner: true,
      indexes: { version: (row) => row.version },
    }),
  };
}
