import type { JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Game, GameOptions } from "../catalog/games";
import { MINIGAMES } from "../catalog/minigames/index";
import { FEATURE_OPTIONS } from "../catalog/modes";
import type { Vector } from "../kit/geometry";
import { declaredMinigame } from "../match/setup/game";
import { optionsOf } from "../match/setup/setup";
import { asTitle } from "../match/setup/title";
import type { GameDocument } from "../page/storage/game-document";
import type { SettingsStore } from "../page/storage/settings";
import type { CourtLayout } from "../page/ui/court/court-layout";
import type { Plan } from "../page/ui/court/court-picture";
import { offerToPlace, type Placed } from "../page/ui/court/placing";
import { AgainstChoices, useAgainst } from "./parts/against";
import { BackButton, Button } from "./parts/button";
import type { Navigation } from "./parts/navigation";
import { Picture } from "./parts/pictures";
import "./maker.css";

const WITH_ROOM = MINIGAMES.filter(({ minigame }) => minigame.takesPieces);
/** In the list, for a minigame that the game's own code declares. */
const OWN = "*";

export interface Chip {
  readonly label: string;
  readonly plan: Plan;
  onPlace(at: Vector): Placed;
}

export interface ToolButton {
  readonly label: string;
  readonly key: string;
  readonly isReady: boolean;
  readonly isPressed?: boolean;
  onPress(): unknown;
}

interface Props {
  readonly doc: GameDocument;
  readonly settings: SettingsStore;
  readonly go: Pick<Navigation, "openMatch" | "share" | "editCode">;
  readonly layout: CourtLayout;
  readonly palette: readonly Chip[];
  readonly tools: readonly ToolButton[];
  readonly advice: string;
  readonly isWarning: boolean;
  onName(name: string): void;
  onMinigame(name: string | undefined): void;
  onOption(key: keyof GameOptions, isOn: boolean): void;
  onRunCode?(): unknown;
  onAddCode?(): unknown;
  onRemoveCode?(): unknown;
  onBack(): unknown;
}

/** The panel beside the court that is being made. The court itself is the board's. */
export function Maker({ doc, settings, go, palette, tools, advice, isWarning, ...props }: Props): JSX.Element {
  const { game } = doc;
  const { title = "" } = game;
  const against = useAgainst(settings);
  const [typed, setTyped] = useState(title);
  return (
    <section id="maker" class="screen" aria-label="Court maker">
      <div class="row" id="maker-head">
        <BackButton aria-label="Back" onPress={props.onBack}>
          ‹
        </BackButton>
        <input
          id="court-name"
          aria-label="The court's name"
          placeholder={declaredMinigame(game)?.title ?? "Name it"}
          autocomplete="off"
          dir="auto"
          // Writing the cleaned name to the field would end what an input method is composing.
          value={asTitle(typed) === title ? typed : title}
          onInput={({ currentTarget: { value } }) => {
            setTyped(value);
            props.onName(value);
          }}
        />
        <Button onPress={go.share}>Share</Button>
        <Button class="primary" onPress={() => go.openMatch({ doc, opponent: against.opponent })}>
          Play
        </Button>
      </div>
      <fieldset id="palette" aria-label="Pieces. Drag one onto the court, or press it." data-first>
        {palette.map((chip) => (
          <PieceButton key={chip.label} layout={props.layout} {...chip} />
        ))}
      </fieldset>
      <fieldset id="tools" aria-label="Tools">
        {tools.map(({ label, key, isReady, isPressed, onPress }) => (
          <Button title={key} disabled={!isReady} aria-pressed={isPressed} onPress={onPress}>
            {label}
          </Button>
        ))}
      </fieldset>
      <p id="advice" class={isWarning ? "warning" : ""} role="status">
        {advice}
      </p>
      <div id="court-code" class="row">
        {props.onRunCode && (
          <Button id="run-code" onPress={props.onRunCode}>
            Run its code
          </Button>
        )}
        {props.onAddCode && (
          <Button id="add-code" onPress={props.onAddCode}>
            Add the loaded code
          </Button>
        )}
        {props.onRemoveCode && (
          <Button id="drop-code" onPress={props.onRemoveCode}>
            Remove its code
          </Button>
        )}
      </div>
      <Rules game={game} onMinigame={props.onMinigame} onOption={props.onOption} onEditCode={go.editCode} />
      <AgainstChoices {...against} />
    </section>
  );
}

/** A press places the piece, and so does a drag onto the court. */
function PieceButton({ label, plan, layout, onPlace }: Chip & Pick<Props, "layout">): JSX.Element {
  const button = useRef<HTMLButtonElement>(null);
  const place = useRef(onPlace);
  place.current = onPlace;
  useLayoutEffect(() => {
    if (button.current) offerToPlace(button.current, layout, (at) => place.current(at));
  }, [layout]);
  return (
    <button ref={button} type="button">
      <Picture plan={plan} />
      <span>{label}</span>
    </button>
  );
}

interface RulesProps extends Pick<Props, "onMinigame" | "onOption"> {
  readonly game: Game;
  onEditCode(): unknown;
}

function Rules({ game, onMinigame, onOption, onEditCode }: RulesProps): JSX.Element {
  const own = declaredMinigame({ ...game, minigame: undefined });
  const options = optionsOf(game, { against: "auto" });
  return (
    <fieldset id="court-rules" aria-label="Rules">
      <select
        aria-label="Game"
        value={own ? OWN : (game.minigame ?? "")}
        onInput={(event) => onMinigame(event.currentTarget.value || undefined)}
      >
        <option value="">Pong</option>
        {WITH_ROOM.map(({ name, minigame }) => (
          <option value={name}>{minigame.title}</option>
        ))}
        {own && <option value={OWN}>{`${own.title ?? own.name}, from its code`}</option>}
      </select>
      {(Object.entries(FEATURE_OPTIONS) as [keyof GameOptions, string][]).map(([key, label]) => (
        <Button aria-pressed={options[key] === true} onPress={() => onOption(key, options[key] !== true)}>
          {label}
        </Button>
      ))}
      <Button onPress={onEditCode}>Edit code</Button>
    </fieldset>
  );
}
