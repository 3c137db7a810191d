/** The screens for sending a game, and for one game by itself, which come with the code that fills them. */
export const SHARING_SCREENS = `
<section id="share" class="screen" role="dialog" aria-labelledby="share-heading" hidden>
  <div class="panel wide">
    <h2 id="share-heading">Send this game</h2>
    <div id="share-fault" class="fields">
      <p id="share-fault-text" class="note" role="status"></p>
      <button type="button" data-action="send-anyway">Send it anyway</button>
    </div>
    <p id="share-note" class="quiet"></p>
    <div id="share-box" class="link-box"></div>
    <div id="share-files" class="row">
      <button type="button" data-action="save-game">Save as a file</button>
      <button type="button" data-action="save-website">Save as a website</button>
    </div>
    <div class="row">
      <button type="button" data-action="back">Back</button>
      <span id="share-keep"></span>
      <button type="button" id="invite-to-game" data-action="invite-to-game">Invite a friend</button>
    </div>
  </div>
</section>

<section id="game" class="screen" role="dialog" aria-labelledby="game-title" hidden>
  <div class="panel wide long">
    <h2 id="game-title" translate="no" dir="auto">A game</h2>
    <div class="fields">
      <div id="game-picture"></div>
      <p id="game-hint" dir="auto"></p>
      <p id="game-about" class="quiet" dir="auto"></p>
      <details id="game-code">
        <summary>This game has code, which runs in a sandbox when you play it. Read it first.</summary>
        <pre id="game-source" tabindex="0" translate="no"></pre>
      </details>
      <div id="game-actions" class="row made"></div>
    </div>
    <div id="game-foot" class="fields">
      <div class="row">
        <button type="button" data-action="back">Back</button>
        <button type="button" class="primary" data-action="play-shown" data-first>Play</button>
      </div>
    </div>
  </div>
</section>`;
