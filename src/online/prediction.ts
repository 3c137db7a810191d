import { type InputHandle, Predict, type Room, type SimReconciler } from "@colyseus/sdk";
import { takeSnapshot } from "../ecs/snapshot";
import { has } from "../ecs/world";
import type { Point } from "../match/frame";
import { LocalPaddles } from "../match/local-paddles";
import type { Command } from "../sim/command";
import { clamp, type Side } from "../sim/court";
import { runTick } from "../sim/schedule";
import { createGame } from "../sim/spawn";
import type { World } from "../sim/world";
import { restoreWorld } from "../sim/world";
import { type Input, TICKS_PER_STEP } from "./protocol";

const SMOOTH_MS = 60;
/** A correction longer than this is a ball going back to be served, which must not be seen to travel. */
const SNAP_DISTANCE = 400;

type Pose = Record<string, number>;

/** A second world that runs ahead of the confirmed one by the player's unacknowledged commands. */
export class Prediction {
  readonly world: World;
  private readonly input: InputHandle<Input>;
  private readonly predict: Predict;
  private readonly reconciler: SimReconciler<Input, Pose>;
  private readonly localPaddle = new LocalPaddles();
  private milliseconds = 0;

  /** `onTick` follows every predicted tick, also those that are run again after a correction. */
  constructor(
    room: Room,
    private readonly confirmed: World,
    private readonly side: Side,
    private readonly onTick: (world: World) => void,
  ) {
    this.world = createGame(confirmed.rules, confirmed.seed);
    this.adopt();
    this.input = room.input<Input>();
    this.predict = Predict.get(room);
    this.reconciler = this.predict.sim({
      input: this.input,
      world: {},
      adopt: () => this.adopt(),
      step: (_context, _world, { command }) => this.step(command),
      pose: () => this.pose(),
      smoothMs: SMOOTH_MS,
      snap: SNAP_DISTANCE,
    });
  }

  /** Sends the commands that are due, and returns where to show the bodies. */
  advance(seconds: number, takeCommand: () => Command, held: Command): Map<number, Point> {
    const { world, reconciler } = this;
    this.milliseconds += 1000 * seconds;
    for (let due = this.predict.tick(this.milliseconds); due > 0; due--) {
      this.input.data.command = takeCommand();
      this.input.send();
    }
    const ticksAhead = clamp(reconciler.value("tick") - world.tick + TICKS_PER_STEP, 0, TICKS_PER_STEP);
    const placed = this.localPaddle.place(world, [this.side], () => held, ticksAhead);
    for (const body of world.having.Velocity) {
      if (!placed.has(body)) placed.set(body, { x: reconciler.value(`x${body}`), y: reconciler.value(`y${body}`) });
    }
    return placed;
  }

  dispose(): void {
    this.reconciler.dispose();
    this.predict.dispose();
  }

  private adopt(): void {
    restoreWorld(this.world, takeSnapshot(this.confirmed));
    // The best guess at the opponent's next command is the last one.
    this.world.commands.set(this.confirmed.commands);
    // Goals and wins are never predicted: they arrive with the confirmed state.
    this.world.off.add("scoring");
  }

  private step(command: Command): void {
    this.world.commands[this.side] = command;
    for (let done = 0; done < TICKS_PER_STEP; done++) {
      runTick(this.world);
      this.onTick(this.world);
    }
  }

  private pose(): Pose {
    const { Position } = this.world.components;
    const pose: Pose = { tick: this.world.tick };
    // Colyseus smooths a fixed set of numbers, so every id that a moving body can have gets a pair.
    for (let id = 1; id < this.world.idsFor.game[1]; id++) {
      // An unused pair follows a ball, which is where a twin is most likely to appear.
      const body = has(this.world, id, "Velocity") ? id : this.world.having.Ball[0];
      pose[`x${id}`] = Position.x[body];
      pose[`y${id}`] = Position.y[body];
    }
    return pose;
  }
}
