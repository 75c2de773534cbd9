/**
 * The style sheet for `gridHtml` and `renderHtml`. The build writes it to `bxc/teaching.css` and into the page's CSS.
 * It is a string, because each HTML worksheet contains it. Lines are borders, which browsers print by default.
 */
export const TEACHING_STYLE = `
.bxc-explanation { overflow-wrap: anywhere; }
.bxc-working { display: flex; flex-wrap: wrap; align-items: start; gap: 0.6em 1.5em; margin: 0.5em 0 0.9em; }
.bxc-paper { display: flex; flex-wrap: wrap; align-items: start; gap: 0.6em 1.5em; max-width: 100%; overflow: auto hidden; }
.bxc-steps { flex: 1 1 18em; margin: 0; padding-left: 2.2em; }
.bxc-current { background: var(--bxc-highlight-soft, #fd05); }

.bxc-grid { flex: none; font-family: var(--bxc-font, ui-monospace, monospace); white-space: nowrap; break-inside: avoid; }
.bxc-grid caption { padding: 0.1em 0.3em; font: 600 0.9em / 1.6 var(--bxc-label-font, system-ui, sans-serif); }
.bxc-grid .bxc-ruled { border-bottom: 2px solid; }
.bxc-result { color: var(--bxc-result-color, #1d3fa6); font-weight: var(--bxc-result-weight, bold); }
.bxc-carry, .bxc-borrow { color: var(--bxc-carry-color, #b3261e); }
.bxc-padding, .bxc-label { color: var(--bxc-muted-color, #565d70); }
.bxc-highlighted { background: var(--bxc-highlight-soft, #fd05); box-shadow: inset 0 0 0 2px var(--bxc-highlight, #ffe680); }
.bxc-just-written { background: var(--bxc-highlight, #ffe680); }
.bxc-unwritten { visibility: hidden; }
.bxc-struck-out::before { content: ""; position: absolute; inset: 50% 12% auto; border-top: 2px solid var(--bxc-carry-color, #b3261e); rotate: -50deg; }

.bxc-digits {
  --bxc-size: var(--bxc-square, 2rem);
  width: 0;
  table-layout: fixed;
  border-collapse: separate;
  border-spacing: 0;
  background: conic-gradient(at calc(100% - 1px) calc(100% - 1px), var(--bxc-line-color, #d5e1f3) 75%, transparent 0) 0 0 / var(--bxc-size) var(--bxc-size);
  box-shadow: inset 1px 1px var(--bxc-line-color, #d5e1f3);
  font-size: calc(0.66 * var(--bxc-size));
  line-height: var(--bxc-size);
}
.bxc-digits caption { padding: 0; font-size: 0.6em; line-height: var(--bxc-size); }
.bxc-digits col { width: var(--bxc-size); }
.bxc-digits td { position: relative; box-sizing: border-box; height: var(--bxc-size); padding: 0; }
.bxc-digits .bxc-cell, .bxc-digits .bxc-point { position: absolute; top: 0; left: 0; box-sizing: border-box; width: calc(var(--bxc-size) - 1px); height: calc(var(--bxc-size) - 2px); text-align: center; }
.bxc-digits .bxc-point { left: 50%; z-index: 1; }
.bxc-digits .bxc-label { width: auto; min-width: calc(var(--bxc-size) - 1px); padding-inline: 0.3em; font: max(0.6em, 0.625rem) / var(--bxc-size) var(--bxc-label-font, system-ui, sans-serif); }
.bxc-digits .bxc-carry, .bxc-digits .bxc-borrow { font-size: 0.66em; line-height: calc(1.3 * var(--bxc-size)); }
.bxc-digits .bxc-repeating::after { content: ""; position: absolute; inset: 10% -1px auto 0; border-top: 2px solid; }

.bxc-box-left::after, .bxc-box-right::after { content: ""; position: absolute; top: -2px; height: calc(var(--bxc-size) + 2px); border-left: 2px solid; }
.bxc-box-left::after { left: -1px; }
.bxc-box-right::after { right: -1px; }
.bxc-digits .bxc-diagonal { background: none; box-shadow: none; font-size: 0; }
.bxc-diagonal::before { content: ""; position: absolute; top: calc(var(--bxc-size) / 2 - 1px); left: calc(-0.207 * var(--bxc-size)); width: calc(1.414 * var(--bxc-size)); border-top: 1px solid; rotate: -45deg; }

.bxc-table { border: 1px solid var(--bxc-line-color, #d5e1f3); border-collapse: collapse; }
.bxc-table td { padding: 0.1em 0.15em; text-align: right; }
.bxc-table span { position: relative; display: inline-block; padding: 0 0.2em; }
.bxc-table .bxc-point { margin-left: -0.2em; padding: 0; }
.bxc-table .bxc-repeating { text-decoration: overline 2px; }

@media print { .bxc-paper { overflow: visible; } }
@media (forced-colors: active) { .bxc-highlighted, .bxc-current { outline: 2px solid Highlight; } }
`;
