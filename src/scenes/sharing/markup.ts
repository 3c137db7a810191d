/** The screens for sending a court and for one that has arrived, which come with the code that fills them. */
export const SHARING_SCREENS = `
<section id="share" class="screen" role="dialog" aria-labelledby="share-heading" hidden>
  <div class="panel wide">
    <h2 id="share-heading">Send this court</h2>
    <p id="share-note" class="quiet"></p>
    <div id="share-box" class="link-box"></div>
    <div class="row">
      <button type="button" data-action="back">Back</button>
      <button type="button" data-action="save-court">Save as a file</button>
      <button type="button" id="invite-to-court" data-action="invite-to-court">Invite a friend</button>
    </div>
  </div>
</section>

<section id="shared" class="screen" role="dialog" aria-labelledby="shared-name" hidden>
  <div class="panel wide long">
    <h2 id="shared-name" translate="no" dir="auto">A court</h2>
    <div class="fields">
      <div id="shared-picture"></div>
      <p id="shared-rules" class="quiet"></p>
      <details id="shared-code">
        <summary id="shared-warning"></summary>
        <pre id="shared-text" tabindex="0" translate="no"></pre>
      </details>
    </div>
    <div class="row">
      <button type="button" data-action="back">Back</button>
      <button type="button" id="keep-court" data-action="keep-shared">Keep</button>
      <button type="button" data-action="edit-shared">Edit</button>
      <button type="button" data-action="share-shared">Share</button>
      <button type="button" class="primary" data-action="play-shared" data-first>Play</button>
    </div>
  </div>
</section>`;
