import {
  type Capabilities,
  MAX_DIGITAL_FILE_BYTES,
  MAX_IMAGE_BYTES,
  MAX_IMAGES,
  MAX_IMPORT_BYTES,
  MAX_IMPORT_ROWS,
  MAX_LINES,
  MAX_PAGE_SIZE,
  MAX_QUANTITY,
  MAX_VARIANTS,
  type PaymentMethod,
} from '@markethall/shared';
import { LANGUAGE_NAMES } from '@markethall/shared/locale';
import { currencyRules } from '@markethall/shared/money';
import type { Deps } from '../../../infra/deps';
import { MAX_JSON_BYTES } from '../../../infra/http/input';
import { KEY_LIMITS } from '../../../infra/http/key-limits';
import type { Limit } from '../../../infra/rate-limiter';
import { sellerCountriesOf } from './platform-account';
import { readSettings } from './queries';

export async function readCapabilities(deps: Deps): Promise<Capabilities> {
  const settings = await readSettings(deps.db);
  const paymentMethods: PaymentMethod[] = ['stripe'];
  if (settings.allowsPayOnPickup) paymentMethods.push('on_pickup');
  if (settings.allowsBankTransfer) paymentMethods.push('bank_transfer');

  return {
    currency: deps.currency,
    currencyDecimals: currencyRules(deps.currency).decimals,
    mode: settings.stripeMode,
    connectMode: deps.connectMode,
    paymentMethods,
    deliveryMethods: ['shipping', 'pickup', 'digital'],
    sellerCountries: sellerCountriesOf(settings.platformAccount),
    languages: Object.keys(LANGUAGE_NAMES),
    approvesShops: settings.approvesShops,
    approvesProducts: settings.approvesProducts,
    sendsMail: deps.mailer !== null,
    hasAssistant: deps.assistant !== null,
    limits: limitsOf(deps),
  };
}

function limitsOf({ currency, limiter }: Deps): Capabilities['limits'] {
  const { minimumCharge, maximumCharge } = currencyRules(currency);
  const describe = ({ max, seconds }: Limit): Capabilities['limits']['secretKey'] =>
    limiter.isOn ? { requests: max, seconds } : null;
  return {
    minPayment: minimumCharge,
    maxPayment: maximumCharge,
    linesPerOrder: MAX_LINES,
    quantityPerLine: MAX_QUANTITY,
    variantsPerProduct: MAX_VARIANTS,
    picturesPerProduct: MAX_IMAGES,
    pictureBytes: MAX_IMAGE_BYTES,
    digitalFileBytes: MAX_DIGITAL_FILE_BYTES,
    importBytes: MAX_IMPORT_BYTES,
    importRows: MAX_IMPORT_ROWS,
    requestBytes: MAX_JSON_BYTES,
    pageSize: MAX_PAGE_SIZE,
    secretKey: describe(KEY_LIMITS.secret),
    publishableKey: describe(KEY_LIMITS.publishable),
  };
}
