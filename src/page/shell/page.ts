import { MAX_SEED } from "../../catalog/modes";
import type { Match } from "../../match/match";
import type { Setup } from "../../match/setup/setup";
import { Audio } from "../audio/audio";
import { answerMenus } from "../audio/menu-sounds";
import { Controls } from "../controls/controls";
import { learnKeyLabels } from "../controls/key-labels";
import { createRumble } from "../controls/rumble";
import { Effects } from "../render/effects";
import { RenderSystem } from "../render/render-system";
import { TextLayer } from "../render/text-layer";
import { StoredValue } from "../storage/stored-value";
import { Stores } from "../storage/stores";
import { CourtLayout } from "../ui/court/court-layout";
import { Deletions } from "../ui/deletions";
import { byId } from "../ui/dom";
import { Announcer } from "../ui/hud/announcer";
import { Hud } from "../ui/hud/hud";
import { HudValues } from "../ui/hud/hud-values";
import { warn } from "../ui/notices";
import { Stack } from "../ui/stack";
import { Address, serverAddress } from "./address";
import { LoadedFeatures } from "./loaded-features";
import { Session } from "./session";
import { Systems } from "./systems";
import { type Launch, withoutSwitches } from "./url";

/** The parts of the page that outlast every scene. Each scene or tool names the parts that it uses, with Pick. */
export class Page extends Stores {
  readonly screens = new Stack();
  readonly deletions = new Deletions();
  readonly address = new Address();
  readonly layout = new CourtLayout();
  readonly controls = new Controls(
    {
      menu: (): string | undefined => this.screens.top?.name,
      buttonCount: (): number => this.session.world.assembly.buttons.length,
      toCourt: this.layout.toCourt.bind(this.layout),
      rightward: (): number => -this.layout.turn,
    },
    () => this.settings.current.bindings,
  );
  readonly session: Session = new Session(this.screens, this.controls, this.documents);
  readonly features = new LoadedFeatures(this.session);
  private readonly reducedMotion = matchMedia("(prefers-reduced-motion: reduce)");
  /** Kept here, since asking the browser in each frame is slow. */
  private prefersStillness = this.reducedMotion.matches;
  readonly effects = new Effects(
    () => this.settings.current.effects,
    () => this.prefersStillness,
  );
  readonly render = new RenderSystem(
    byId("canvas"),
    new TextLayer(byId("texts")),
    () => this.layout.measure(),
    this.effects,
    () => this.settings.current.theme,
  );
  private readonly values = new HudValues();
  readonly audio = new Audio(() => this.settings.current);
  readonly systems = new Systems(this.session, {
    effects: this.effects,
    render: this.render,
    hud: new Hud(
      this.values,
      this.controls,
      () => this.session.scene.openMenu(),
      () => this.settings.current.bindings,
    ),
    announcer: new Announcer(this.values, () => this.settings.current.bindings),
    audio: this.audio,
    rumble: createRumble(this.controls.gamepads),
  });

  /** A match at tick 0, with the features that the player has loaded, and the systems as they have switched and moved them. */
  readonly newMatch = (setup: Setup, seed = this.launch.seed ?? Math.floor(Math.random() * MAX_SEED)): Match => {
    return this.systems.carryInto(this.features.startMatch(setup, seed));
  };

  constructor(readonly launch: Launch) {
    super(launch.ai, serverAddress() !== undefined);
    if (launch.switches) {
      this.systems.keep(launch.switches);
      this.systems.switched.listen(() => this.address.change({ search: withoutSwitches(this.address.search) }));
    }
    learnKeyLabels();
    this.reducedMotion.onchange = ({ matches }): void => {
      this.prefersStillness = matches;
    };
    this.settings.watch(({ theme, effects }) => Object.assign(document.documentElement.dataset, { theme, effects }));
    this.session.entered.listen(() => document.body.setAttribute("data-scene", this.session.scene.name));
    answerMenus((sound) => !this.systems.listOff().includes(this.audio.name) && this.audio.say(sound));
  }
}

// The first thing that a store does is to read, and the stack that shows a warning is made just after it.
StoredValue.onTrouble = (message): void => queueMicrotask(() => warn(message));
