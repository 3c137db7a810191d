import { MAX_NAME_LENGTH } from "../../match/formats/replay-schema";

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
    <input id="court-name" aria-label="The court's name" placeholder="Name it" maxlength="${MAX_NAME_LENGTH}" autocomplete="off">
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
  <div id="court-rules" class="fields"></div>
</section>

<section id="share" class="screen" role="dialog" aria-labelledby="share-heading" hidden>
  <div class="panel">
    <h2 id="share-heading">Send this court</h2>
    <div id="share-qr" class="qr" role="img" aria-label="The link as a QR code"></div>
    <p id="share-note" class="quiet"></p>
    <input id="share-link" aria-label="The court's link" readonly>
    <div class="row">
      <button type="button" id="share-sheet" class="primary" data-action="send-court" data-first>Share</button>
      <button type="button" class="primary" data-action="copy-court" data-first>Copy link</button>
    </div>
    <div class="row">
      <button type="button" data-action="save-court">Save as a file</button>
      <button type="button" id="invite-to-court" data-action="invite-to-court">Invite a friend</button>
    </div>
    <button type="button" data-action="back">Back</button>
  </div>
</section>

<section id="shared" class="screen" role="dialog" aria-labelledby="shared-name" hidden>
  <div class="panel wide long">
    <h2 id="shared-name" translate="no" dir="auto">A court</h2>
    <div class="fields">
      <div id="shared-picture"></div>
      <p id="shared-rules" class="quiet"></p>
      <details id="shared-code">
        <summary>This court has code, which runs in a sandbox when you press Play. Read it first.</summary>
        <pre id="shared-text" tabindex="0" translate="no"></pre>
      </details>
    </div>
    <div class="row">
      <button type="button" data-action="back">Back</button>
      <button type="button" id="keep-court" data-action="keep-court">Keep</button>
      <button type="button" data-action="edit-shared">Edit</button>
      <button type="button" class="primary" data-action="play-shared" data-first>Play</button>
    </div>
  </div>
</section>`;
