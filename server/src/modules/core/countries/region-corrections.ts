// What the data sets lack, by ISO 3166-2 code.

/** Names in everyday use. */
export const OTHER_NAMES: Partial<Record<string, string[]>> = {
  'CA-NL': ['Newfoundland', 'Labrador', 'NF'],
  'CA-QC': ['PQ'],
  'CA-YT': ['Yukon Territory'],
  'DE-NW': ['NRW'],
  'ES-C': ['La Coruña'],
  'ES-CT': ['Cataluña'],
  'ES-GC': ['Gran Canaria', 'Lanzarote', 'Fuerteventura', 'Las Palmas de Gran Canaria'],
  'ES-PM': ['Baleares', 'Mallorca', 'Menorca', 'Ibiza', 'Formentera'],
  'ES-PV': ['Euskadi'],
  'ES-TF': ['Tenerife', 'La Palma', 'La Gomera', 'El Hierro'],
  'FI-01': ['Åland', 'Ahvenanmaa'],
  'MX-CMX': ['CDMX', 'DF', 'Distrito Federal'],
  'US-AA': ['Armed Forces Americas'],
  'US-AE': ['Armed Forces Europe'],
  'US-AP': ['Armed Forces Pacific'],
  'US-DC': ['Washington DC'],
  'US-VI': ['USVI'],
};

const NATIONS_OF_THE_UK = {
  NIR: 'ABC AND ANN BFS CCG DRS FMO LBC MEA MUL NMD',
  SCT:
    'ABD ABE AGB ANS CLK DGY DND EAY EDH EDU ELN ELS ERW FAL FIF GLG HLD IVC MLN MRY NAY NLK ' +
    'ORK PKN RFW SAY SCB SLK STG WDU WLN ZET',
  WLS: 'AGY BGE BGW CAY CGN CMN CRF CWY DEN FLN GWN MON MTY NTL NWP PEM POW RCT SWA TOF VGL WRX',
};

/** The nation that contains a subdivision of the United Kingdom, or null for a nation itself. */
export function ukNationOf(code: string): string | null {
  if (code === 'ENG' || code in NATIONS_OF_THE_UK) return null;
  const nations = Object.entries(NATIONS_OF_THE_UK);
  return nations.find(([, areas]) => areas.split(' ').includes(code))?.[0] ?? 'ENG';
}
