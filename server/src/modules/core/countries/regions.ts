import { foldRegion } from '@markethall/shared/address';
import cldr from 'cldr-subdivisions-full/subdivisions/en/en.json' with { type: 'json' };
import { iso31662 } from 'iso-3166';
import { postalDataOf } from './postal-data';
import { OTHER_NAMES, ukNationOf } from './region-corrections';

export interface Region {
  /** The ISO 3166-2 code without the country, or the post's own key if ISO has no such region. */
  code: string;
  name: string;
  /** Every known name: local, English and in other scripts. */
  names: string[];
  /** The code of the region that contains it. */
  parent: string | null;
  /** Whether addresses name it. Spanish addresses name the province, and not the community. */
  isPostal: boolean;
  /** Matches the start of its postal codes. */
  postalCodes?: RegExp;
}

const ENGLISH_NAMES: Partial<Record<string, string>> =
  cldr.subdivisions.localeDisplayNames.subdivisions;

const built = new Map<string, Region[]>();

/** The country's ISO 3166-2 subdivisions, and any other regions that its post delivers to. */
export function regionsOf(country: string): Region[] {
  const regions = built.get(country) ?? buildRegions(country);
  built.set(country, regions);
  return regions;
}

function buildRegions(country: string): Region[] {
  const regions = listSubdivisions(country);
  const postal = postalDataOf(country).sub_regions ?? [];

  for (const { key, name, zip } of postal) {
    const names = [key, ...Object.values(name).filter((each) => each !== undefined)];
    const facts = {
      name: name.latin ?? (/\p{Script=Latin}/u.test(name.default) ? name.default : key),
      isPostal: true,
      postalCodes: zip ? new RegExp(`^(?:${zip})`) : undefined,
    };
    // A few of the post's keys are codes that ISO has since replaced.
    const same =
      regions.find(({ code }) => code === key) ??
      regions.find((region) => !region.isPostal && sharesName(region.names, names));
    if (same) Object.assign(same, facts, { names: [...same.names, ...names] });
    else regions.push({ ...facts, code: key, names, parent: null });
  }

  return regions
    .map((region) => ({
      ...region,
      names: [...region.names, ...(OTHER_NAMES[`${country}-${region.code}`] ?? [])],
      isPostal:
        postal.length > 0 ? region.isPostal : !regions.some(({ parent }) => parent === region.code),
    }))
    .sort((a, b) => a.name.localeCompare(b.name, 'en'));
}

function listSubdivisions(country: string): Region[] {
  return iso31662
    .filter(({ code }) => code.startsWith(`${country}-`))
    .map(({ code, name, parent }) => {
      // Without notes, such as "(de, lb)", and CLDR's marks for repeated names.
      const local = name.replace(/\s*[([].*/, '');
      const english = ENGLISH_NAMES[code.replace('-', '').toLowerCase()]?.replace(/[¹²³]/, '');
      // ISO inverts some names, such as "Madrid, Comunidad de".
      const shown = local.replace(/^(.+), (.+ de|Comunidad)$/, '$2 $1');
      return {
        code: code.slice(3),
        name: shown,
        names: [shown, name, ...(english ? [english] : [])],
        parent: country === 'GB' ? ukNationOf(code.slice(3)) : parent.slice(3) || null,
        isPostal: false,
      };
    });
}

function sharesName(some: string[], others: string[]): boolean {
  return some.some((name) => others.some((other) => foldRegion(name) === foldRegion(other)));
}
