/** The style sheet of the review page. */
export const STYLE = `
:root {
  color-scheme: light dark;
  --page: #fff; --text: #1c2024; --quiet: #5b636d; --line: #d9dde3; --band: #f1f3f6;
  --mark: #b45309; --note: #fff6e0; --note-text: #5f3a00;
}
@media (prefers-color-scheme: dark) {
  :root {
    --page: #16181b; --text: #e8eaed; --quiet: #a2a9b3; --line: #383d44; --band: #22262b;
    --mark: #f0a93b; --note: #33290f; --note-text: #f7dfae;
  }
}
body { margin: 2rem; background: var(--page); color: var(--text); font: 15px/1.45 system-ui, sans-serif; }
h1 { margin: 0; font-size: 1.5rem; }
code { font: 0.92em ui-monospace, monospace; }
small, .files { color: var(--quiet); font-weight: normal; }
.files { margin-top: 0.2rem; }
.totals { display: flex; flex-wrap: wrap; gap: 0.4rem; padding: 0; list-style: none; }
.totals li, .warning, .notes { padding: 0.25rem 0.6rem; border-radius: 5px; background: var(--note); color: var(--note-text); }
table { width: 100%; margin-top: 1rem; border-collapse: collapse; table-layout: fixed; }
th, td { padding: 0.6rem 0.75rem; border-bottom: 1px solid var(--line); text-align: start; vertical-align: top; overflow-wrap: anywhere; }
thead th { position: sticky; top: 0; background: var(--page); box-shadow: 0 2px var(--line); }
thead th:first-child { width: 12rem; }
.request th { padding-block: 0.4rem; background: var(--band); }
.request code { font-weight: bold; }
th[scope='row'] small { display: block; }
tr.marked > th { box-shadow: inset 4px 0 var(--mark); }
.line { margin: 0 0 0.35rem; }
.line:first-child bdi { font-weight: 600; }
.line small { display: block; font-size: 0.75rem; }
td[dir='rtl'] .line small { text-align: right; }
.notes { margin: 0.4rem 0 0; font-size: 0.82rem; list-style: none; }
.notes li { margin: 0.2rem 0; }
.fix { display: block; }
#filter:checked ~ table .fine { display: none; }
@media print { #filter, label { display: none; } tr { break-inside: avoid; } }
`;
