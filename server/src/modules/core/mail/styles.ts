import type { CSSProperties } from 'react';

const INK = '#211d1a';
const MUTED = '#675f58';
const PAPER = '#f7f4ef';
const LINE = '1px solid #e7e1d8';
const COPY = { fontSize: 15, lineHeight: '24px', color: INK, overflowWrap: 'anywhere' } as const;

// Email clients strip style sheets, so every style is inline.
export const STYLES = {
  body: {
    margin: 0,
    backgroundColor: PAPER,
    fontFamily: "-apple-system, 'Segoe UI', Helvetica, Arial, sans-serif",
  },
  container: { maxWidth: 560, padding: '32px 12px' },
  brand: { fontSize: 18, fontWeight: 600 },
  card: { marginTop: 16, padding: 24, border: LINE, borderRadius: 12, backgroundColor: '#ffffff' },
  title: { ...COPY, margin: '0 0 12px', fontSize: 22, lineHeight: '28px', fontWeight: 600 },
  heading: { ...COPY, margin: '24px 0 4px', fontWeight: 600 },
  text: { ...COPY, margin: '12px 0', whiteSpace: 'pre-line' },
  quote: { ...COPY, padding: 12, borderRadius: 8, backgroundColor: PAPER, whiteSpace: 'pre-line' },
  code: { ...COPY, margin: '20px 0', fontSize: 30, fontWeight: 600, letterSpacing: 6 },
  button: {
    margin: '16px 0 4px',
    padding: '12px 20px',
    borderRadius: 8,
    color: '#ffffff',
    fontSize: 15,
    fontWeight: 600,
  },
  table: { width: '100%', borderCollapse: 'collapse' },
  cell: { ...COPY, padding: '4px 0', verticalAlign: 'top' },
  total: { ...COPY, padding: '8px 0', borderTop: LINE, fontWeight: 600 },
  value: { paddingLeft: 16, textAlign: 'right', whiteSpace: 'nowrap' },
  footer: { fontSize: 13, color: MUTED },
  footerLink: { color: MUTED, textDecoration: 'underline' },
} satisfies Record<string, CSSProperties>;
