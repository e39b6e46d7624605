/** The text of a module bundled for a browser: ASCII, and safe inside `<script>`. See scripts/browser-script.js. */
declare module '*?browser-script' {
  const script: string
  export default script
}
