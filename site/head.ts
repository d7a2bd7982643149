/** Runs before the first paint, and before Framework's own scripts, which fail where storage is blocked. */
const EARLY_SCRIPT = `
document.documentElement.lang = "en";
if (new URLSearchParams(location.search).has("embed")) document.documentElement.dataset.embed = "";
try { sessionStorage.setItem("probe", ""); sessionStorage.removeItem("probe"); }
catch { Object.defineProperty(window, "sessionStorage", {value: {getItem: () => null, setItem() {}, removeItem() {}}}); }`;

const ICON =
  "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 32 32'><path d='M6 25 16 7 26 25Z' fill='none' stroke='gray' stroke-width='3'/><circle cx='6' cy='25' r='6' fill='royalblue'/><circle cx='16' cy='7' r='6' fill='orange'/><circle cx='26' cy='25' r='6' fill='seagreen'/></svg>";

export function head({path}: {path: string}): string {
  return `<script>${EARLY_SCRIPT}</script>
<meta name="site-root" content="./${"../".repeat(path.split("/").length - 2)}">
<link rel="stylesheet" href="npm:katex/dist/site.css">
<link rel="icon" href="data:image/svg+xml,${ICON}">
<script type="module" src="/bundle/page.js"></script>`;
}

export const header = `<div class="page-tools controls">
<button type="button" data-action="reset-page">Reset page</button>
<button type="button" data-action="share" title="Copy a link that holds your edits">Share</button>
<button type="button" data-action="download" title="Save this page, with your edits, as Markdown">Download</button>
</div>`;
