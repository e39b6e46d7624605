import { createHash } from 'node:crypto'
import script from './page/main.ts?browser-script'
import { STYLE } from './page/style.ts'
import type { PageData } from './page-data.ts'

const BODY = `<header>
<div class="row">
<h1>Test graph</h1>
<p id="totals"></p>
</div>
<div class="row">
<label for="filter">Pattern</label>
<input id="filter" type="search" placeholder='checkout, or $1 == "cart"' spellcheck="false" autocomplete="off"
  aria-describedby="matches error">
<output id="matches" for="filter"></output>
<button id="next-failure" type="button">Next failure</button>
<button id="show-path" type="button">Show critical path</button>
<button id="open-all" type="button">Open all</button>
<button id="fold-all" type="button">Fold all</button>
</div>
<pre id="error" role="alert"></pre>
<p class="row legend">
<span><svg width="34" height="10" aria-hidden="true"><path class="arrow AllSucceed" d="M0 5H30"/></svg> must pass first (AllSucceed)</span>
<span><svg width="34" height="10" aria-hidden="true"><path class="arrow AllFinish" d="M0 5H30"/></svg> must end first (AllFinish)</span>
<span id="path-legend"><svg width="34" height="10" aria-hidden="true"><path class="arrow critical" d="M0 5H30"/></svg> <b>&#9670;</b> <span id="path"></span></span>
<span>Keys: arrows move and fold, / filters</span>
</p>
</header>
<main id="graph" role="tree" aria-label="Tests by file and group"></main>
<footer id="details" aria-live="polite"></footer>
<noscript>This page needs JavaScript. Without it, use --format mermaid or --format dot.</noscript>
<svg class="definitions" aria-hidden="true">
<marker id="filled" markerUnits="userSpaceOnUse" markerWidth="12" markerHeight="12" refX="10" refY="6" orient="auto"><path d="M1 1.5L11 6L1 10.5z"/></marker>
<marker id="hollow" markerUnits="userSpaceOnUse" markerWidth="12" markerHeight="12" refX="10" refY="6" orient="auto"><path d="M1 1.5L11 6L1 10.5z"/></marker>
</svg>`

/** A self-contained page. It is all ASCII, so it survives a shell that re-encodes redirected output. */
export function toHtml(data: PageData): string {
  const policy = `default-src 'none'; script-src ${hashOf(script)}; style-src ${hashOf(STYLE)}; base-uri 'none'; form-action 'none'`
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Test graph</title>
<style>${STYLE}</style>
</head>
<body>
${BODY}
<script id="data" type="application/json">${JSON.stringify(data).replace(/[^ -~]|</g, asEscape)}</script>
<script>${script}</script>
</body>
</html>
`
}

function hashOf(text: string): string {
  return `'sha256-${createHash('sha256').update(text).digest('base64')}'`
}

function asEscape(unit: string): string {
  return `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`
}
