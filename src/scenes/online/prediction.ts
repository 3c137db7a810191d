import { type InputHandle, Predict, type Room, type SimReconciler } from "@colyseus/sdk";
import type { Vector } from "../../kit/geometry";
import type { MatchWorld } from "../../match/assembly/assembly";
import { type Input, TICKS_PER_STEP } from "../../match/formats/protocol";
import { namesOfSourceFeatures } from "../../match/setup/sources";
import { startWorld } from "../../match/start";
import { LocalPaddles } from "../../page/shell/local-paddles";
import type { Command } from "../../sim/command";
import { clamp, type Side, TICKS_PER_SECOND } from "../../sim/court";
import type { GameEvent } from "../../sim/events";
import { placeOf } from "../../sim/order";
import { runTick } from "../../sim/schedule";
import { paddleOf } from "../../sim/state";
import type { PongRoom } from "./connection";
import { PlayerView } from "./player-view";

const SMOOTH_MS = 60;
/** The share of all time that rollbacks may take: while the prediction holds, and once it has gone wrong. */
const ROLLBACK_SHARES = { usual: 0.08, urgent: 0.4 };
/** A device that needs longer than this for a tick predicts plain Pong only. What the game's own systems do then shows once it is confirmed. */
const MAX_MS_PER_TICK = 1.2;

/** A second world that runs ahead of the confirmed one by the player's unacknowledged commands. */
export class Prediction {
  readonly world: MatchWorld;
  readonly view: PlayerView;
  private readonly input: InputHandle<Input>;
  private readonly predict: Predict;
  private readonly reconciler: SimReconciler<Input, { tick: number }>;
  private readonly localPaddle = new LocalPaddles();
  private milliseconds = 0;
  /** Where the reconciler is. After a rollback that was skipped, it is behind the world until it has stepped up to it. */
  private tick = 0;
  private msPerTick = 0;
  private lastRollbackMs = 0;
  private isMispredicted = false;
  private isDeviceSlow = false;

  constructor(
    room: PongRoom,
    private readonly confirmed: MatchWorld,
    private readonly side: Side,
    hear: (event: GameEvent, tick: number) => void,
  ) {
    this.world = startWorld(confirmed.assembly, confirmed.seed);
    this.view = new PlayerView(confirmed, side, hear);
    this.adopt();
    this.input = (room as Room).input<Input>();
    this.predict = Predict.get(room as Room);
    this.reconciler = this.predict.sim({
      input: this.input,
      world: {},
      adopt: () => this.adopt(),
      step: (_context, _world, { command }) => this.step(command),
      pose: () => ({ tick: this.tick }),
      smoothMs: SMOOTH_MS,
    });
  }

  /** Sends the commands that are due, and returns where to show the bodies. */
  advance(seconds: number, takeCommand: () => Command, held: Command): Map<number, Vector> {
    const { world } = this;
    this.milliseconds += 1000 * seconds;
    for (let due = this.predict.tick(this.milliseconds); due > 0; due--) {
      this.input.data.command = takeCommand();
      this.input.send();
    }
    const now = this.reconciler.value("tick");
    const ticksAhead = clamp(now - world.tick + TICKS_PER_STEP, 0, TICKS_PER_STEP);
    const placed = this.view.advance(seconds, Math.min(now, world.tick));
    const paddle = paddleOf(this.side);
    const { Position } = world.components;
    const own = this.localPaddle.place(world, [this.side], () => held, ticksAhead).get(paddle);
    return placed.set(paddle, own ?? { x: Position.x[paddle], y: Position.y[paddle] });
  }

  /** Called after each confirmed tick. */
  confirm(): void {
    const { confirmed, view } = this;
    this.isMispredicted ||= !view.track.agreesWith(confirmed, [paddleOf(this.side), ...confirmed.query("Ball")]);
    view.confirm(confirmed);
  }

  dispose(): void {
    this.reconciler.dispose();
    this.predict.dispose();
  }

  /** A rollback runs every predicted tick again. In the sandbox that is slow, so there it is not done for every packet. */
  private adopt(): void {
    const { world, confirmed } = this;
    const cost = this.msPerTick * (world.tick - confirmed.tick);
    const allowed =
      (performance.now() - this.lastRollbackMs) * ROLLBACK_SHARES[this.isMispredicted ? "urgent" : "usual"];
    if (cost <= allowed) this.rollBack();
    this.tick = confirmed.tick;
    this.view.track.newest = world.tick;
  }

  private rollBack(): void {
    this.lastRollbackMs = performance.now();
    this.isMispredicted = false;
    this.world.restore(this.confirmed.save());
    // The best guess at the opponent's next command is the last one.
    this.world.commands.set(this.confirmed.commands);
    this.isDeviceSlow ||= this.msPerTick > MAX_MS_PER_TICK;
    const sandboxed = this.isDeviceSlow ? namesOfSourceFeatures(this.world.assembly) : [];
    for (const system of this.world.schedule) {
      const isLeftOut = !system.replaces && sandboxed.includes(system.author?.feature ?? "");
      // Goals and wins are never predicted: they arrive with the confirmed state.
      if (isLeftOut || placeOf(system) === "scoring") this.world.off.add(system.name);
    }
  }

  private step(command: Command): void {
    const { world } = this;
    this.tick += TICKS_PER_STEP;
    world.commands[this.side] = command;
    while (world.tick < this.tick) {
      const started = performance.now();
      runTick(world);
      this.view.track.note(world);
      this.msPerTick += (performance.now() - started - this.msPerTick) / TICKS_PER_SECOND;
    }
  }
}
