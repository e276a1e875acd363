import { COUNTRIES, type countriesApi } from '@markethall/shared';
import { AppError } from '../../../infra/errors';
import type { Feature } from '../../../infra/feature';
import type { HandlersOf } from '../../../infra/http/handler';
import { say } from '../../../infra/words';
import { addressFormatOf } from './address-format';

const routes: HandlersOf<typeof countriesApi> = {
  'GET /countries/:countryCode/address-format': (_deps, { params }) => {
    const country = params.countryCode.toUpperCase();
    if (!COUNTRIES.includes(country)) throw new AppError('not_found', say('fields.country'));
    return Promise.resolve(addressFormatOf(country));
  },
};

export const countries: Feature = { routes };
