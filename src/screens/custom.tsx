import type { JSX } from "preact";
import { COURT_NAMES, COURTS } from "../catalog/courts/index";
import type { Opponent } from "../catalog/games";
import { isFriend, newGame } from "../catalog/games";
import { FEATURE_OPTIONS, MAX_BALLS, MAX_WINNING_SCORE } from "../catalog/modes";
import { mapValues } from "../ecs/world";
import { piecesOf } from "../match/setup/game";
import type { Page } from "../page/shell/page";
import type { Database } from "../page/storage/database";
import { GAMES, type StoredGame } from "../page/storage/game-document";
import type { AgainstChoice } from "../page/storage/settings";
import { planOfCourt } from "../page/ui/court/court-picture";
import { attempt } from "../page/ui/notices";
import { capitalised } from "../page/ui/wording";
import { AI_LEVELS, BOUNCES, type Options, type Seat, SHAPES } from "../sim/rules";
import { AgainstChoices, useAgainst } from "./parts/against";
import { BackButton } from "./parts/button";
import { Choices, OnOff } from "./parts/choices";
import { Dialog, Veil } from "./parts/dialog";
import type { Navigation } from "./parts/navigation";
import { Picture } from "./parts/pictures";
import { useStored } from "./parts/stored";
import "./custom.css";

const SEATS: readonly Seat[] = ["player", ...AI_LEVELS];
/** Why the left paddle is not the player's to choose. */
const FIXED_SEAT: Partial<Record<AgainstChoice, string>> = {
  online: "Online, you and your friend have a paddle each.",
  watch: "With Two AIs, an AI has each paddle.",
};

interface Props {
  readonly page: Pick<Page, "settings" | "documents" | "database">;
  readonly go: Pick<Navigation, "openMatch">;
  readonly suggested?: Opponent;
  onBack(): unknown;
}

export function Custom({ page: { settings, documents, database }, go, suggested, onBack }: Props): JSX.Element {
  const against = useAgainst(settings, suggested);
  const options: Options = { ...mapValues(FEATURE_OPTIONS, () => false), ...settings.current.custom };
  const ownCourts = useStored(database, () => readOwnCourts(database));
  if (!ownCourts) return <Veil />;
  const change = (changes: Partial<Options>): void => settings.change({ custom: { ...options, ...changes } });
  const own = ownCourts.get(options.court ?? "")?.game;
  const court = own || COURT_NAMES.includes(options.court ?? "") ? options.court : undefined;
  const fixedSeat = FIXED_SEAT[against.choice];
  const hasAI = !isFriend(against.opponent.against) || (!fixedSeat && options.left !== "player");

  /** The browser has checked the numbers by now, and has said what is wrong with one that fails. */
  function play(): Promise<void> {
    const { mode: _, left, right: __, ...chosen } = { ...options, court };
    const game = newGame({ ...own, mode: "custom", options: own ? { ...chosen, court: own.options.court } : chosen });
    const hasStandIn = !fixedSeat && left !== "player" && left !== "nobody";
    return go.openMatch({
      doc: documents.create(game),
      opponent: { ...against.opponent, ...(hasStandIn && { standIn: left }) },
    });
  }

  return (
    <Dialog id="custom" heading="Custom game" class="widest long">
      <form
        id="custom-form"
        class="columns"
        onSubmit={(event) => {
          event.preventDefault();
          attempt(play);
        }}
      >
        <AgainstChoices {...against} />
        <Choices
          label="Left paddle"
          values={SEATS}
          value={fixedSeat ? (against.opponent.standIn ?? "player") : options.left}
          note={fixedSeat}
          nameOf={(seat) => (seat === "player" ? "You" : capitalised(seat))}
          isDisabled={() => fixedSeat !== undefined}
          onChoose={(left) => change({ left })}
        />
        <div class="field">
          <span>Court</span>
          <div class="court-choice">
            <select
              aria-label="Court"
              value={court ?? ""}
              onInput={(event) => change({ court: event.currentTarget.value || undefined })}
            >
              <option value="">Empty</option>
              {[...ownCourts].map(([choice, { title, game }]) => (
                <option value={choice}>{title + (game.code.length > 0 ? " (runs code)" : "")}</option>
              ))}
              {COURT_NAMES.map((name) => (
                <option value={name}>{capitalised(name)}</option>
              ))}
            </select>
            <Picture plan={planOfCourt(own ? piecesOf(own) : COURTS[court ?? ""])} />
          </div>
        </div>
        <Choices label="Bounce" values={BOUNCES} value={options.bounce} onChoose={(bounce) => change({ bounce })} />
        <Choices label="Ball shape" values={SHAPES} value={options.shape} onChoose={(shape) => change({ shape })} />
        <NumberField
          label="Balls"
          min={1}
          max={MAX_BALLS}
          value={options.balls}
          onChange={(balls) => change({ balls })}
        />
        <NumberField
          label={"Winning score (0\u00a0is\u00a0endless)"}
          min={0}
          max={MAX_WINNING_SCORE}
          value={options.winningScore}
          onChange={(winningScore) => change({ winningScore })}
        />
        <OnOff
          label="Levels"
          value={options.levels}
          note={options.levels && hasAI ? "The level sets the AI’s speed." : undefined}
          onChoose={(levels) => change({ levels })}
        />
        {Object.entries(FEATURE_OPTIONS).map(([key, label]) => (
          <OnOff
            label={label}
            value={options[key as keyof Options] === true}
            onChoose={(isOn) => change({ [key]: isOn })}
          />
        ))}
      </form>
      <div class="row">
        <BackButton onPress={onBack} />
        <button type="submit" form="custom-form" class="primary" data-first>
          Play
        </button>
      </div>
    </Dialog>
  );
}

interface NumberProps {
  readonly label: string;
  readonly min: number;
  readonly max: number;
  readonly value: number;
  /** Only a valid number is passed on. */
  onChange(value: number): void;
}

function NumberField({ label, min, max, value, onChange }: NumberProps): JSX.Element {
  return (
    <label class="field">
      <span>{label}</span>
      <input
        type="number"
        required
        min={min}
        max={max}
        defaultValue={value}
        onInput={({ currentTarget: input }) => input.validity.valid && onChange(input.valueAsNumber)}
      />
    </label>
  );
}

/** The player's kept games of plain Pong, by the choice that names each. */
async function readOwnCourts(database: Database): Promise<ReadonlyMap<string, StoredGame>> {
  const { items } = await database.list(GAMES, "kept", Infinity);
  return new Map(items.flatMap(({ id, value }) => (value && !value.isMinigame ? [[`made:${id}`, value]] : [])));
}
