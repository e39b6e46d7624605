export const STYLE = `
:root {
  color-scheme: light dark;
  --page: #fff; --panel: #f4f5f7; --box: #5060800d; --card: #fff; --text: #1b1f27; --quiet: #575f6d; --line: #b4bac5;
  --arrow: #687182; --focus: #0b5fd0; --critical: #7a2fd0;
  --passed: #16702f; --failed: #b91c1c; --failed-fill: #fde4e2; --blocked: #855100; --blocked-fill: #fff5dc;
}
@media (prefers-color-scheme: dark) {
  :root {
    --page: #14171c; --panel: #1d2128; --box: #a0b4e00f; --card: #20252d; --text: #e7eaef; --quiet: #a3abb9;
    --line: #4b5463; --arrow: #929bab; --focus: #6fb1ff; --critical: #c9a0ff;
    --passed: #62d183; --failed: #ff9088; --failed-fill: #4d1a1a; --blocked: #f0c05a; --blocked-fill: #332a14;
  }
}
* { box-sizing: border-box }
body {
  display: flex; flex-direction: column; height: 100vh; margin: 0;
  background: var(--page); color: var(--text); font: 13px/1.4 system-ui, sans-serif;
}
h1, p, pre { margin: 0 }
h1 { font-size: 16px }
b { color: var(--critical) }
header, footer { display: grid; gap: 8px; padding: 10px 16px; background: var(--panel) }
header { border-bottom: 1px solid var(--line) }
footer { gap: 2px; align-content: start; height: 78px; overflow: auto; border-top: 1px solid var(--line); overflow-wrap: anywhere }
main { flex: 1; min-height: 0; overflow: auto; padding: 16px }
.row { display: flex; flex-wrap: wrap; align-items: center; gap: 2px 10px }
.legend { column-gap: 22px; color: var(--quiet); font-size: 12px }
input, button { padding: 4px 10px; border: 1px solid var(--arrow); border-radius: 5px; background: var(--card); color: inherit; font: inherit }
input { flex: 0 1 380px; font-family: ui-monospace, monospace }
::placeholder { color: var(--quiet) }
input[aria-invalid=true] { border-color: var(--failed) }
output { flex: 1; white-space: nowrap }
button:enabled { cursor: pointer }
button:disabled { opacity: .5 }
button.link { padding: 0; border: 0; background: none; color: var(--focus); text-decoration: underline }
:focus-visible, [aria-selected=true] { outline: 2px solid var(--focus); outline-offset: 3px }
#error { overflow-x: auto; color: var(--failed); font-family: ui-monospace, monospace }
#error:empty { display: none }
#totals .badge { margin-right: 12px; font-weight: 600 }
.definitions { position: absolute; width: 0; height: 0 }
#filled { fill: var(--arrow); fill: context-stroke }
#hollow { fill: var(--page); stroke: var(--arrow); stroke: context-stroke; stroke-width: 1.3 }

.canvas { position: relative }
.canvas > * { position: absolute }
.canvas > svg { z-index: 1; overflow: visible; pointer-events: none }
.arrow { fill: none; stroke: var(--arrow); stroke-width: 1.3 }
.arrow.AllSucceed { marker-end: url(#filled) }
.arrow.AllFinish { marker-end: url(#hollow); stroke-dasharray: 6 4 }
.arrow.near { stroke: var(--focus); stroke-width: 2 }
.arrow.critical { stroke: var(--critical); stroke-width: 3.5 }
.join { z-index: 2; display: grid; place-items: center; border: 1px solid var(--arrow); border-radius: 50%; background: var(--card); font-size: 11px }

.passed { --tone: var(--passed) }
.failed { --tone: var(--failed) }
.blocked { --tone: var(--blocked) }
.not-run { --tone: var(--quiet) }
.badge, .sign { color: var(--tone); white-space: nowrap }
.part { border: 1px solid var(--line); border-radius: 6px }
.item { display: flex; align-items: center; gap: 0 6px; height: 100%; padding: 0 8px; border-radius: 5px; cursor: pointer; scroll-margin: 24px }
.name { flex: 1; min-width: 0; overflow: hidden; text-overflow: ellipsis; white-space: pre }
.file .name { direction: rtl; text-align: left; font-weight: 600 }
.note { display: flex; gap: 6px; color: var(--quiet); font-size: 11px; white-space: nowrap }
.item:has(.marks) { flex-wrap: wrap; align-content: center }
.marks { width: 100%; padding-left: 16px; overflow: hidden; text-overflow: ellipsis; color: var(--quiet); font-size: 11px; white-space: pre }
.leaf, .folded { z-index: 2; background: var(--card) }
.leaf.failed, .folded.failed { border: 2px solid var(--failed); background: var(--failed-fill); font-weight: 700 }
.leaf.blocked, .folded.blocked { border: 1px dashed var(--blocked); background: var(--blocked-fill) }
.leaf.failed .note, .leaf.blocked .note { color: var(--tone) }
.part.critical { box-shadow: 0 0 0 2px var(--critical) }
.folded .item { flex-wrap: wrap; align-content: center }
.folded .note { width: 100%; padding-left: 14px }
.open { background: var(--box) }
.open.failed { border-color: var(--failed) }
.open > .item { position: relative; z-index: 2; height: 26px }
.open .name { flex: 0 1 auto; text-shadow: 0 0 3px var(--page), 0 0 3px var(--page), 0 0 3px var(--page) }
`
