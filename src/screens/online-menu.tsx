import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { RuleSet } from "../match/formats/protocol";
import { roomCodeIn } from "../page/shell/url";
import { attempt } from "../page/ui/notices";
import { BackButton, Button } from "./parts/button";
import { Dialog } from "./parts/dialog";

const NO_SERVER =
  "Online play needs a game server, and this copy is a static site with none. " +
  "Run “npm start” or “pong-ecs” to host one, or build the site with PONG_SERVER set to its address.";

interface Props {
  readonly hasServer: boolean;
  /** Why the last stay in a room has ended. */
  readonly message?: string;
  /** The code that was typed for that room. */
  readonly code?: string;
  onInvite(): unknown;
  onQuickMatch(rules: RuleSet): unknown;
  onJoin(code: string): unknown;
  onBack(): unknown;
}

export function OnlineMenu({ hasServer, onInvite, onQuickMatch, onJoin, onBack, ...last }: Props): JSX.Element {
  const [message, setMessage] = useState(last.message);
  const [typed, setTyped] = useState(last.code ?? "");

  function join(event: Event): void {
    const code = roomCodeIn(typed);
    event.preventDefault();
    if (code) attempt(() => onJoin(code));
    else setMessage("A room’s code has only letters and digits.");
  }

  function invite(): unknown {
    setMessage(undefined);
    return onInvite();
  }

  return (
    <Dialog id="online" heading="Online">
      <p id="online-message" class="note" role="alert">
        {hasServer ? message : NO_SERVER}
      </p>
      {hasServer && (
        <div class="fields">
          <Button class="primary" onPress={invite}>
            Invite a friend <small>To Classic, Lasers or any other game for two</small>
          </Button>
          <div class="row">
            <Button onPress={() => onQuickMatch("versus")}>
              Quick match <small>Classic</small>
            </Button>
            <Button onPress={() => onQuickMatch("arcade")}>
              Quick match <small>Arcade</small>
            </Button>
          </div>
          <form class="row" onSubmit={join}>
            <input
              id="room-code"
              aria-label="Room code"
              placeholder="Room code"
              required
              autocomplete="off"
              data-first={last.code}
              value={typed}
              onFocus={(event) => event.currentTarget.select()}
              onInput={(event) => {
                setTyped(event.currentTarget.value);
                setMessage(undefined);
              }}
            />
            <button type="submit">Join</button>
          </form>
        </div>
      )}
      <BackButton onPress={onBack} />
    </Dialog>
  );
}
