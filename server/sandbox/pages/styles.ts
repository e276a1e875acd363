const THEME = `
:root {
  color-scheme: light dark;
  --page: #f7f7f9; --surface: #fff; --text: #1b1d29; --muted: #5c6172;
  --line: #e4e5eb; --edge: #8b90a0; --shadow: 0 1px 2px rgb(20 22 40 / 6%);
  --accent: #4640c9; --on-accent: #fff; --accent-soft: #eeedfc;
  --good: #17663f; --good-soft: #e1f5e9; --wait: #7a4a00; --wait-soft: #fdf1d6;
  --bad: #b0233a; --bad-soft: #fde8eb;
}
@media (prefers-color-scheme: dark) {
  :root {
    --page: #111218; --surface: #1a1c25; --text: #eceef4; --muted: #a2a7b8;
    --line: #2c2f3c; --edge: #6d7286; --shadow: none;
    --accent: #a6a2ff; --on-accent: #15132e; --accent-soft: #27264a;
    --good: #7fdca6; --good-soft: #15301f; --wait: #f2c66f; --wait-soft: #322711;
    --bad: #ff9aa8; --bad-soft: #3b1a20;
  }
}`;

const BASE = `
* { box-sizing: border-box; margin: 0; }
body {
  min-height: 100vh; display: flex; flex-direction: column; background: var(--page); color: var(--text);
  font: 0.9375rem/1.5 Inter, system-ui, -apple-system, 'Segoe UI', Roboto, sans-serif;
  overflow-wrap: anywhere;
}
ul { list-style: none; padding: 0; }
a { color: inherit; }
h1 { font-size: 1.75rem; line-height: 1.2; font-weight: 600; letter-spacing: -0.02em; }
h2 { font-size: 1.0625rem; font-weight: 600; margin-bottom: 0.75rem; }
code, .digits { font: 0.8125rem/1.5 ui-monospace, 'SF Mono', Menlo, Consolas, monospace; }
:focus-visible { outline: 2px solid var(--accent); outline-offset: 2px; }
.muted { color: var(--muted); font-size: 0.875rem; }
.lead { color: var(--muted); margin: 0.5rem 0 1.5rem; max-width: 36rem; }
.note { margin-top: 0.5rem; }`;

const LAYOUT = `
.ribbon {
  display: flex; justify-content: center; gap: 1rem; padding: 0.5rem 1rem;
  background: var(--wait-soft); color: var(--wait); font-size: 0.8125rem;
}
.ribbon strong { margin-right: 0.375rem; }
.narrow, .wide { width: 100%; margin: 0 auto; padding: clamp(1.5rem, 6vw, 3.5rem) 1.25rem 4rem; }
.narrow { max-width: 30rem; }
.wide { max-width: 50rem; }
.message { text-align: center; padding-top: 18vh; }
section { margin-top: 2.25rem; }
.spread { display: flex; justify-content: space-between; align-items: baseline; gap: 1rem; }
.stack { display: grid; gap: 0.75rem; margin-top: 1.25rem; }
.pair { display: grid; grid-template-columns: 1fr 1fr; gap: 0.75rem; }
.card { background: var(--surface); border: 1px solid var(--line); border-radius: 0.75rem; box-shadow: var(--shadow); }
.mail { display: block; width: 100%; height: 40rem; }
.plain-mail { padding: 1.25rem; font-size: 0.875rem; white-space: pre-wrap; overflow-wrap: anywhere; }
.empty { padding: 1.25rem; border: 1px dashed var(--line); border-radius: 0.75rem; color: var(--muted); }
.rows li {
  display: flex; flex-wrap: wrap; justify-content: space-between; align-items: center;
  gap: 0.5rem 1rem; padding: 0.875rem 1.125rem;
}
.rows li + li { border-top: 1px solid var(--line); }
.what { flex: 1 1 15rem; }
.name { font-weight: 500; }
.name .badge { margin-left: 0.25rem; }
.end, .actions { display: flex; flex-wrap: wrap; align-items: center; gap: 0.5rem; }
.amount { min-width: 4.5rem; text-align: right; font-weight: 500; font-variant-numeric: tabular-nums; }
.compact li { padding-block: 0.625rem; font-size: 0.875rem; row-gap: 0; }
.compact .what { flex-basis: auto; }
.compact .name { color: var(--muted); font-weight: 400; }
.figures { display: grid; grid-template-columns: repeat(auto-fit, minmax(9rem, 1fr)); gap: 0.75rem; margin-top: 1.25rem; }
.figures div { padding: 1rem 1.125rem; }
.figures dt { color: var(--muted); font-size: 0.875rem; }
.figures dd { font-size: 1.5rem; font-weight: 600; letter-spacing: -0.02em; }
@media (max-width: 34rem) {
  .figures div:first-child { grid-column: 1 / -1; }
  .rows li:has(.amount) { flex-wrap: nowrap; align-items: start; }
  .end:has(.amount) { flex: none; flex-direction: column-reverse; align-items: end; gap: 0.25rem; }
  .what:has(code) { flex-basis: auto; }
}`;

const CONTROLS = `
.back { display: inline-flex; align-items: center; gap: 0.5rem; margin-bottom: 1.5rem; color: var(--muted); font-size: 0.875rem; text-decoration: none; }
.back::before { content: ''; width: 0.4375rem; height: 0.4375rem; margin-left: 2px; border: solid; border-width: 0 0 1.5px 1.5px; rotate: 45deg; }
.back:hover { color: var(--text); }
.business { display: flex; align-items: center; gap: 0.625rem; margin-bottom: 1.5rem; font-weight: 600; }
.monogram {
  flex: none; display: grid; place-items: center; width: 2rem; height: 2rem; border-radius: 50%;
  background: var(--accent-soft); color: var(--accent); font-size: 0.875rem; text-transform: uppercase;
}
.badge { display: inline-block; padding: 0.0625rem 0.5rem; border-radius: 1rem; font-size: 0.75rem; font-weight: 500; white-space: nowrap; }
.good { background: var(--good-soft); color: var(--good); }
.wait { background: var(--wait-soft); color: var(--wait); }
.bad { background: var(--bad-soft); color: var(--bad); }
.plain { background: var(--line); color: var(--text); }
.button {
  display: inline-flex; justify-content: center; align-items: center; min-height: 2.875rem; padding: 0 1rem;
  border: 1px solid var(--line); border-radius: 0.5rem; background: var(--surface); box-shadow: var(--shadow);
  color: inherit; font: inherit; font-weight: 500; text-decoration: none; cursor: pointer;
}
.button:hover { border-color: var(--edge); }
.small { min-height: 2.125rem; padding: 0 0.75rem; font-size: 0.875rem; }
.primary { background: var(--accent); border-color: var(--accent); color: var(--on-accent); font-weight: 600; }
.primary:hover { border-color: var(--accent); filter: brightness(1.1); }
.danger { color: var(--bad); }
label { display: block; margin-bottom: 0.375rem; font-size: 0.875rem; font-weight: 500; }
input {
  width: 100%; height: 2.875rem; padding: 0 0.875rem; border: 1px solid var(--edge); border-radius: 0.5rem;
  background: var(--surface); color: inherit; font: inherit; font-size: 1rem; font-variant-numeric: tabular-nums;
}
input:focus-visible { outline-offset: -1px; }
input[aria-invalid] { border-color: var(--bad); outline-color: var(--bad); }
.error { margin-top: 0.375rem; color: var(--bad); font-size: 0.875rem; }`;

const CHECKOUT = `
.checkout { flex: 1; display: grid; grid-template-rows: auto 1fr; }
.summary, .payment { min-width: 0; padding: 1.5rem max(1.25rem, 50vw - 13rem) 2rem; }
.summary { padding-bottom: 0.75rem; }
.payment { background: var(--surface); border-top: 1px solid var(--line); }
@media (min-width: 56rem) {
  .checkout { grid-template: 1fr / 1fr 1fr; }
  .summary { padding: 3.5rem 4rem 3.5rem max(2rem, 50vw - 29rem); }
  .payment { padding: 3.5rem max(2rem, 50vw - 29rem) 3.5rem 4rem; border-top: 0; border-left: 1px solid var(--line); }
}
.summary h1 { font-size: 2.25rem; }
.eyebrow, .unit { color: var(--muted); font-size: 1rem; font-weight: 500; letter-spacing: 0; }
.eyebrow { display: block; margin-bottom: 0.375rem; }
.lines { margin-top: 1.25rem; font-variant-numeric: tabular-nums; }
.lines li { flex-wrap: nowrap; align-items: baseline; padding-inline: 0; }
.lines .end { flex: none; }
.lines li:last-child, .lines li:last-child .name { font-weight: 600; }
.contact { display: flex; align-items: baseline; gap: 1rem; padding: 0.625rem 0.875rem; border-radius: 0.5rem; background: var(--page); }
.contact .muted { flex: none; }
.or { display: flex; align-items: center; gap: 0.75rem; color: var(--muted); font-size: 0.8125rem; }
.or::before, .or::after { content: ''; flex: 1; border-top: 1px solid var(--line); }
.minor { margin: 2rem 0 0; font-size: 0.9375rem; }
.test-cards { margin-top: 0.75rem; padding: 0.25rem; box-shadow: none; }
.test-cards a {
  display: flex; justify-content: space-between; align-items: baseline; gap: 0.5rem;
  padding: 0.375rem 0.5rem; border-radius: 0.5rem; font-size: 0.8125rem; text-decoration: none;
}
.test-cards a:hover { background: var(--accent-soft); }
.digits { flex: none; color: var(--muted); font-size: 0.75rem; }`;

/** The CSS is a string because the bundled sandbox cannot read files next to its source. */
export const STYLES = THEME + BASE + LAYOUT + CONTROLS + CHECKOUT;
