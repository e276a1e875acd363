/** The carriers whose tracking page is known. The tracking number is appended to `page`. */
export const CARRIERS = [
  { name: 'Australia Post', page: 'https://auspost.com.au/mypost/track/details/' },
  {
    name: 'Canada Post',
    page: 'https://www.canadapost-postescanada.ca/track-reperage/en#/search?searchFor=',
  },
  {
    name: 'Correos',
    page: 'https://www.correos.es/es/es/herramientas/localizador/envios/detalle?tracking-number=',
  },
  { name: 'DHL', page: 'https://www.dhl.com/global-en/home/tracking.html?tracking-id=' },
  { name: 'FedEx', page: 'https://www.fedex.com/fedextrack/?trknbr=' },
  { name: 'La Poste', page: 'https://www.laposte.fr/outils/suivre-vos-envois?code=' },
  { name: 'Royal Mail', page: 'https://www.royalmail.com/track-your-item#/tracking-results/' },
  { name: 'UPS', page: 'https://www.ups.com/track?tracknum=' },
  { name: 'USPS', page: 'https://tools.usps.com/go/TrackConfirmAction?tLabels=' },
] as const;

/** Returns a parcel's page at a known carrier, however the carrier's name was spelt. */
export function carrierLink(carrier: string | null, trackingNumber: string | null): string | null {
  const known = CARRIERS.find(({ name }) => lettersOf(name) === lettersOf(carrier ?? ''));
  if (!known || !trackingNumber) return null;
  return known.page + encodeURIComponent(trackingNumber.replaceAll(/\s/g, ''));
}

function lettersOf(name: string): string {
  return name.toLowerCase().replaceAll(/[\s.-]/g, '');
}
