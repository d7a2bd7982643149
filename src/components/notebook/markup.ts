/** The fixed parts of a cell, shared by the build, which writes the author's cells, and the page, which adds the reader's. */
export const CELL_BAR = `<div class="cell-bar controls">
<button type="button" class="primary" data-action="run" title="Shift-Enter">▶ Run</button>
<button type="button" data-action="reset" aria-disabled="true">Reset</button>
<button type="button" data-action="add">Add cell</button>
<span class="cell-mark" hidden></span>
<span class="cell-links" hidden><a data-action="playground">Open in the playground</a><button type="button" class="link" data-action="embed">Copy embed code</button></span>
</div>`;

export const CELL_MESSAGES = '<div class="cell-offers"></div><div class="cell-error" role="alert"></div>';
