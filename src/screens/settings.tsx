import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { keyLabel } from "../page/controls/key-labels";
import { toggleFullScreen } from "../page/shell/full-screen";
import { type Binding, BUTTON_KEYS, DEFAULT_BINDINGS, isReserved, MOVES, rebind } from "../page/storage/bindings";
import { EFFECT_LEVELS, GAME_SPEEDS, type SettingsStore, THEME_NAMES } from "../page/storage/settings";
import { report } from "../page/ui/notices";
import { BackButton, Button, FileButton } from "./parts/button";
import { Choices, OnOff } from "./parts/choices";
import { Dialog } from "./parts/dialog";
import type { Navigation } from "./parts/navigation";
import "./settings.css";

const BINDINGS = [...MOVES, ...BUTTON_KEYS];
const BINDING_NAMES: Record<Binding, string> = {
  leftUp: "Left paddle up",
  leftDown: "Left paddle down",
  rightUp: "Right paddle up",
  rightDown: "Right paddle down",
  leftButtons: "Left buttons",
  rightButtons: "Right buttons",
};

interface Props {
  readonly settings: SettingsStore;
  readonly go: Pick<Navigation, "saveBackup" | "openBackup">;
  onBack(): unknown;
}

export function Settings({ settings, go, onBack }: Props): JSX.Element {
  const { volume, muted, guideTone, theme, effects, gameSpeed } = settings.current;
  return (
    <Dialog id="settings" heading="Settings" class="widest long">
      <div class="columns">
        <div class="fields">
          <label class="field">
            <span>Volume</span>
            <input
              type="range"
              min={0}
              max={100}
              step={5}
              value={Math.round(100 * volume)}
              onInput={(event) => settings.change({ volume: event.currentTarget.valueAsNumber / 100, muted: false })}
            />
          </label>
          <OnOff label="Sound" value={!muted} onChoose={(isOn) => settings.change({ muted: !isOn })} />
          <OnOff label="Guide tone" value={guideTone} onChoose={(guideTone) => settings.change({ guideTone })} />
          <Choices label="Theme" values={THEME_NAMES} value={theme} onChoose={(theme) => settings.change({ theme })} />
          <Choices
            label="Effects"
            values={EFFECT_LEVELS}
            value={effects}
            onChoose={(effects) => settings.change({ effects })}
          />
          <Choices
            label="Game speed"
            values={GAME_SPEEDS}
            value={gameSpeed}
            nameOf={(speed) => `${100 * speed}%`}
            onChoose={(gameSpeed) => settings.change({ gameSpeed })}
          />
          <div class="row">
            <Button onPress={go.saveBackup}>Save a backup</Button>
            <FileButton label="Open a backup" id="backup-file" accept=".json,application/json" onFile={go.openBackup} />
          </div>
          <p class="quiet">
            Your games, matches and records are only in this browser, which may clear them.
            {top !== self && " In a frame, as here, Safari keeps them only until it is closed."}
          </p>
        </div>
        <div class="fields">
          {BINDINGS.map((binding) => (
            <div class="field">
              <span>{BINDING_NAMES[binding]}</span>
              <div class="keys">
                {DEFAULT_BINDINGS[binding].map((_, slot) => (
                  <KeyButton settings={settings} binding={binding} slot={slot} />
                ))}
              </div>
            </div>
          ))}
          <div class="row">
            <Button onPress={() => settings.change({ bindings: DEFAULT_BINDINGS })}>Reset keys</Button>
            <Button onPress={toggleFullScreen}>Full screen</Button>
          </div>
          <p class="quiet">
            The guide tone rises when the ball is above your paddle, and falls when it is below.{" "}
            <a id="licences" href="licenses.txt" target="_blank" rel="noopener">
              Licence notices
            </a>
          </p>
        </div>
      </div>
      <BackButton class="primary" onPress={onBack} />
    </Dialog>
  );
}

interface KeyProps {
  readonly settings: SettingsStore;
  readonly binding: Binding;
  readonly slot: number;
}

/** Press it, and then the new key. */
function KeyButton(props: KeyProps): JSX.Element {
  const { settings, binding, slot } = props;
  const [isListening, setListening] = useState(false);
  const [refusal, setRefusal] = useState("");
  const listen = (isOn: boolean): void => {
    setListening(isOn);
    setRefusal("");
  };
  const take = (event: KeyboardEvent): void => {
    const { code, repeat } = event;
    if (!isListening || code === "Tab" || repeat) return;
    event.preventDefault();
    if (!isReserved(code)) bind(props, code);
    if (!isReserved(code) || code === "Escape") listen(false);
    else setRefusal(`${keyLabel(code)} is taken by the game or the browser. Choose another key.`);
  };
  const key = isListening ? "Press a key" : keyLabel(settings.current.bindings[binding][slot]);
  const place = binding.endsWith("Buttons") && `Button ${slot + 1}`;
  return (
    <>
      <button
        type="button"
        aria-label={`${BINDING_NAMES[binding]}: ${key}${place ? ` ${place}` : ""}`}
        // This tells the game's shortcuts that the next key is spoken for.
        data-listening={isListening || undefined}
        onClick={({ currentTarget }) => {
          // Safari gives a clicked button no focus.
          currentTarget.focus();
          listen(true);
        }}
        onKeyDown={take}
        onBlur={() => listen(false)}
      >
        {key} {place && <small>{place}</small>}
      </button>
      {refusal && <small role="alert">{refusal}</small>}
    </>
  );
}

function bind({ settings, binding, slot }: KeyProps, code: string): void {
  settings.reload();
  const { bindings } = settings.current;
  const [former, other] = [bindings[binding][slot], BINDINGS.find((each) => bindings[each].includes(code))];
  if (other && other !== binding)
    report(`${keyLabel(code)} was a key for “${BINDING_NAMES[other]}”, which now has ${keyLabel(former)}.`, 6);
  settings.change({ bindings: rebind(bindings, binding, slot, code) });
}
