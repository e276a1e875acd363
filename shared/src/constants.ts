// Values that pages need too. This file imports nothing, so that it costs a browser nothing.

export const CONNECT_MODES = ['platform', 'seller'] as const;
export type ConnectMode = (typeof CONNECT_MODES)[number];

export const MIN_PASSWORD_LENGTH = 10;
export const MAX_QUANTITY = 999;
/** Of a cart, and of an order. */
export const MAX_LINES = 100;
export const MAX_VARIANTS = 100;
export const MAX_IMAGES = 8;
export const MAX_IMAGE_BYTES = 10 * 1024 * 1024;
export const MAX_RETURN_IMAGES = 4;
/** All of a dispute's files together. */
export const MAX_EVIDENCE_BYTES = 4 * 1024 * 1024;

/** Counted from delivery. */
export const DAYS_TO_RETURN = 30;

/** How long an order that is paid on pickup or by bank transfer holds its stock. */
export const DAYS_TO_PAY = 14;

/** Countries that a shop may choose. Stripe has the last word when it creates the account. */
export const SELLER_COUNTRIES = (
  'AE AT AU BE BG BR CA CH CY CZ DE DK EE ES FI FR GB GI GR HK HR HU IE IT JP LI LT LU LV MT MX ' +
  'MY NL NO NZ PL PT RO SE SG SI SK TH US'
).split(' ');

/** ISO 3166-1 alpha-2. */
export const COUNTRIES = (
  'AD AE AF AG AI AL AM AO AQ AR AS AT AU AW AX AZ BA BB BD BE BF BG BH BI BJ BL BM BN BO BQ BR ' +
  'BS BT BV BW BY BZ CA CC CD CF CG CH CI CK CL CM CN CO CR CU CV CW CX CY CZ DE DJ DK DM DO DZ ' +
  'EC EE EG EH ER ES ET FI FJ FK FM FO FR GA GB GD GE GF GG GH GI GL GM GN GP GQ GR GS GT GU GW ' +
  'GY HK HM HN HR HT HU ID IE IL IM IN IO IQ IR IS IT JE JM JO JP KE KG KH KI KM KN KP KR KW KY ' +
  'KZ LA LB LC LI LK LR LS LT LU LV LY MA MC MD ME MF MG MH MK ML MM MN MO MP MQ MR MS MT MU MV ' +
  'MW MX MY MZ NA NC NE NF NG NI NL NO NP NR NU NZ OM PA PE PF PG PH PK PL PM PN PR PS PT PW PY ' +
  'QA RE RO RS RU RW SA SB SC SD SE SG SH SI SJ SK SL SM SN SO SR SS ST SV SX SY SZ TC TD TF TG ' +
  'TH TJ TK TL TM TN TO TR TT TV TW TZ UA UG UM US UY UZ VA VC VE VG VI VN VU WF WS YE YT ZA ZM ZW'
).split(' ');
