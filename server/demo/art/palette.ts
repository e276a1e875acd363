import type { Backdrop } from '../shops';

export interface Tones {
  light: string;
  wall: string;
  deep: string;
  /** Tinted, because a grey shadow looks dirty on a warm ground. */
  shadow: string;
}

export const PALETTE: Record<Backdrop, Tones> = {
  linen: { light: '#fbf6ed', wall: '#ece2d2', deep: '#d7c8b1', shadow: '#54402a' },
  sand: { light: '#f8ecda', wall: '#e6d0b3', deep: '#cfb38f', shadow: '#573b1f' },
  ochre: { light: '#f9ebc8', wall: '#e6c88c', deep: '#cfa964', shadow: '#5c3d12' },
  clay: { light: '#f5dcca', wall: '#dba88c', deep: '#c18768', shadow: '#592a17' },
  blush: { light: '#fbece5', wall: '#ebcdc3', deep: '#d7ada1', shadow: '#5c312b' },
  sage: { light: '#eff1e3', wall: '#c9d1b7', deep: '#a9b595', shadow: '#313d25' },
  moss: { light: '#dce2cd', wall: '#9fae92', deep: '#7f9074', shadow: '#222f1e' },
  mist: { light: '#eef2ee', wall: '#c5d3d3', deep: '#a2b6b9', shadow: '#273a40' },
};
