import { EFFECT_LEVELS, GAME_SPEEDS, type SettingsStore, THEME_NAMES } from "../../storage/settings";
import { byId, element } from "../dom";
import { choice, labelled, onOff } from "./fields";
import { buildKeyButtons } from "./key-buttons";

export function buildSettingsForm(settings: SettingsStore): void {
  const volume = element("input", { type: "range", min: "0", max: "100", step: "5" });
  volume.addEventListener("input", () => settings.change({ volume: volume.valueAsNumber / 100, muted: false }));
  const sound = onOff("Sound", (isOn) => settings.change({ muted: !isOn }));
  const guide = onOff("Guide tone", (guideTone) => settings.change({ guideTone }));
  const themes = choice("Theme", THEME_NAMES, (theme) => settings.change({ theme }));
  const levels = choice("Effects", EFFECT_LEVELS, (effects) => settings.change({ effects }));
  const speeds = choice(
    "Game speed",
    GAME_SPEEDS,
    (gameSpeed) => settings.change({ gameSpeed }),
    (speed) => `${100 * speed}%`,
  );
  const choices = [sound, guide, themes, levels, speeds];
  byId("settings-fields").append(labelled("Volume", volume), ...choices.map((each) => each.element));
  buildKeyButtons(settings);
  byId("framed-note").hidden = top === self;

  settings.watch((current) => {
    volume.valueAsNumber = 100 * current.volume;
    sound.show(!current.muted);
    guide.show(current.guideTone);
    themes.show(current.theme);
    levels.show(current.effects);
    speeds.show(current.gameSpeed);
  });
}
