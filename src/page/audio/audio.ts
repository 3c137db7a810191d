import type { Sound } from "../../kit/presentation";
import { cueFor } from "../../match/assembly/assembly";
import { clamp, HALF_WIDTH } from "../../sim/court";
import type { GameEvent } from "../../sim/events";
import { phaseOf } from "../../sim/state";
import { type Frame, isCrowded, type Presenter } from "../frame";
import { guideTone } from "./guide-tone";
import { secondsToEnd, soundFor, WARNING } from "./sounds";
import { Synth } from "./synth";

export interface AudioSettings {
  /** From 0 to 1. */
  readonly volume: number;
  readonly muted: boolean;
  readonly guideTone: boolean;
  readonly theme: string;
}

/** Two of the same sound closer than this are heard as one, so the second is dropped. */
const MIN_GAP_SECONDS = 0.05;
const CROWD_GAP_SECONDS = 0.15;
/** Full panning is unpleasant on headphones. */
const MAX_PAN = 0.8;

export class Audio implements Presenter {
  readonly name = "audio";
  readonly about = "Plays each event's sound, and the guide tone.";
  readonly reads = ["MatchState", "Ball", "Position", "Velocity", "Paddle", "timers"];
  private ending = 0;
  private synth: Synth | undefined;
  private readonly lastPlayed = new Map<unknown, number>();

  constructor(private readonly settings: () => AudioSettings) {
    // Browsers start audio only in a gesture, and a phone call can stop it again at any time.
    for (const type of ["keydown", "pointerdown", "pointerup", "touchend"]) {
      addEventListener(type, () => this.wake(), { capture: true });
    }
    // No frame comes in a hidden tab to end the guide tone.
    document.addEventListener("visibilitychange", () => this.reset());
  }

  async wake(): Promise<void> {
    try {
      this.chooseSession();
      this.synth ??= new Synth(new AudioContext());
      if (this.synth.context.state === "closed") this.synth = new Synth(new AudioContext());
      if (this.synth.context.state !== "running") await (this.synth.context as AudioContext).resume();
    } catch {
      // There is no Web Audio here, or not yet: the game is silent, and the next gesture tries again.
    }
  }

  hear(event: GameEvent, frame: Frame): void {
    const volume = this.volumeFor(frame);
    if (this.synth?.context.state !== "running" || volume === 0) return;
    const now = this.synth.context.currentTime;
    const key = cueFor(frame.world, event).sound ?? event.type;
    const since = now - (this.lastPlayed.get(key) ?? -Infinity);
    const gap = isCrowded(frame) ? CROWD_GAP_SECONDS : MIN_GAP_SECONDS;
    const sound = since >= 0 && since < gap ? undefined : soundFor(event, frame);
    if (!sound) return;
    this.lastPlayed.set(key, now);
    const wave = this.settings().theme === "1972" ? "square" : sound.wave;
    this.synth.play({ ...sound, wave }, MAX_PAN * clamp(event.x / HALF_WIDTH, -1, 1), volume);
  }

  /** For what is no event of a match. */
  say(sound: Sound): void {
    const wave = this.settings().theme === "1972" ? "square" : sound.wave;
    if (this.synth?.context.state === "running" && this.volume > 0) this.synth.play({ ...sound, wave }, 0, this.volume);
  }

  present(frame: Frame): void {
    this.chooseSession();
    const ending = secondsToEnd(frame);
    if (ending > 0 && ending !== this.ending && frame.isRunning) this.say(WARNING);
    this.ending = ending;
    const isPlaying = frame.isRunning && frame.localSides.length > 0 && phaseOf(frame.world) !== "over";
    const isGuiding = this.settings().guideTone && isPlaying;
    const { note, loudness } = isGuiding ? guideTone(frame.world, frame.localSides[0]) : { note: 0, loudness: 0 };
    this.synth?.hum(note, loudness * this.volumeFor(frame));
  }

  reset(): void {
    this.synth?.hum(0, 0);
  }

  /** An iPhone's silent switch mutes all but playback. Someone who plays by ear must be able to hear. */
  private chooseSession(): void {
    const { audioSession } = navigator as { audioSession?: { type: string } };
    const type = this.settings().guideTone && this.volume > 0 ? "playback" : "auto";
    if (audioSession && audioSession.type !== type) audioSession.type = type;
  }

  private volumeFor({ isBackdrop }: Frame): number {
    return isBackdrop ? 0 : this.volume;
  }

  private get volume(): number {
    const { volume, muted } = this.settings();
    // Squared, because the ear hears ratios.
    return muted ? 0 : volume * volume;
  }
}
