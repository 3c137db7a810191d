/** The online screens, which come with the code that fills them. */
export const SCREENS = `
<section id="online" class="screen" role="dialog" aria-labelledby="online-heading" hidden>
  <div class="panel">
    <h2 id="online-heading">Online</h2>
    <p id="online-message" class="note" role="alert"></p>
    <div id="online-choices" class="fields">
      <button type="button" class="primary" data-action="invite" data-first>
        Invite a friend <small>To Classic, Lasers or any other game for two</small>
      </button>
      <div class="row">
        <button type="button" data-action="quick-match">Quick match <small>Classic</small></button>
        <button type="button" data-action="quick-arcade">Quick match <small>Arcade</small></button>
      </div>
      <form id="join-form" class="row">
        <input id="room-code" aria-label="Room code" placeholder="Room code" required autocomplete="off">
        <button type="submit">Join</button>
      </form>
    </div>
    <button type="button" data-action="back">Back</button>
  </div>
</section>

<section id="lobby" class="screen" role="dialog" aria-labelledby="lobby-heading" hidden>
  <div class="panel">
    <h2 id="lobby-heading">Connecting</h2>
    <p id="lobby-game"></p>
    <p id="lobby-text" class="quiet" role="status"></p>
    <div id="invitation" class="fields">
      <p id="invitation-code" translate="no"></p>
      <div id="invitation-box" class="link-box"></div>
    </div>
    <div class="row">
      <button type="button" data-action="back">Leave</button>
      <button type="button" id="start-warm-up" data-action="warm-up">Rally while you wait</button>
    </div>
  </div>
</section>

<section id="leave" class="screen" role="alertdialog" aria-labelledby="leave-heading" hidden>
  <div class="panel">
    <h2 id="leave-heading">Leave the match?</h2>
    <p id="leave-text" class="quiet"></p>
    <button type="button" class="primary" data-action="back">Stay</button>
    <button type="button" data-action="leave-room">Leave</button>
  </div>
</section>`;
