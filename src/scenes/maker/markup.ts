/** The maker's screens, which come with the code that fills them. */
export const MAKER_SCREENS = `
<section id="courts" class="screen" role="dialog" aria-labelledby="courts-heading" hidden>
  <div class="panel widest long">
    <h2 id="courts-heading">Make a court</h2>
    <div id="court-lists"></div>
    <div class="row">
      <button type="button" data-action="back">Back</button>
      <button type="button" data-action="open-file">Open a file</button>
    </div>
  </div>
</section>

<section id="maker" class="screen" aria-label="Court maker" hidden>
  <div class="row" id="maker-head">
    <button type="button" data-action="back" aria-label="Back">‹</button>
    <input id="court-name" aria-label="The court's name" placeholder="Name it" autocomplete="off" dir="auto">
    <button type="button" data-action="share-court">Share</button>
    <button type="button" class="primary" data-action="try-court">Play</button>
  </div>
  <div id="palette" role="group" aria-label="Pieces. Drag one onto the court, or press it."></div>
  <div id="tools" role="group" aria-label="Tools"></div>
  <p id="advice" role="status"></p>
  <div id="court-code" class="row" hidden>
    <button type="button" id="run-code" data-action="run-court-code">Run its code</button>
    <button type="button" id="add-code" data-action="add-court-code">Add the loaded code</button>
    <button type="button" id="drop-code" data-action="drop-court-code">Remove its code</button>
  </div>
  <div id="court-rules" role="group" aria-label="Rules">
    <button type="button" data-action="write-for-court">Edit code</button>
  </div>
</section>`;
