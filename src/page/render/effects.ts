import { cueFor } from "../../match/assembly/assembly";
import { clamp, HALF_HEIGHT, HALF_WIDTH, NOBODY, opponentOf, outward, PADDLE_X, SIDES } from "../../sim/court";
import { type GameEvent, isHit } from "../../sim/events";
import { random } from "../../sim/random";
import { type Frame, isCrowded, type Presenter } from "../frame";
import type { EffectLevel } from "../storage/settings";

export interface Particle {
  readonly kind: "spark" | "ring" | "ripple";
  /** Whose colour it has, or NOBODY for the ball's. */
  readonly side: number;
  x: number;
  y: number;
  vx: number;
  vy: number;
  /** A ring's or a ripple's final reach. */
  readonly size: number;
  readonly seconds: number;
  /** From 1 down to 0. */
  life: number;
}

const MAX_PARTICLES = 160;
/** Keeps a crowd of goals under three flashes a second. */
const SECONDS_BETWEEN_FLASHES = 0.4;
/** Frames that average longer than this are late on a 60 Hz display. */
const LATE_SECONDS = 1 / 56;
const LOWEST_QUALITY = 0.25;
const FIREWORKS = 8;
const EFFECTS_STREAM = 100;

/** The state of all that is only for show. It grows from events; `render` draws it. */
export class Effects implements Presenter {
  readonly name = "effects";
  readonly about = "Turns events into sparks, rings and shake, for render to draw.";
  readonly reads = ["Ball"];
  particles: Particle[] = [];
  /** Recoil, squash and glow are each kicked to 1, and die away. Recoil is by the id of the Solid that was hit. */
  readonly recoil = new Map<number, number>();
  /** For each ball that has just hit something. */
  readonly squash = new Map<number, number>();
  readonly goalGlow = [0, 0];
  /** The tick at which a piece last turned each ball. A trail goes no further back. */
  readonly turnedAt = new Map<number, number>();
  shake = 0;
  /** Falls from 1 while frames run late, and takes sparks and trails with it. */
  quality = 1;
  hasTrails = false;
  /** Whether balls may stretch and squash in this frame. */
  isElastic = false;
  private fireworks = { side: NOBODY, left: 0, nextIn: 0 };
  private averageSeconds = 0;
  private sinceFlash = Infinity;
  private readonly dice = { seed: 0, tick: 0 };

  constructor(
    private readonly level: () => EffectLevel,
    private readonly prefersStillness: () => boolean,
  ) {}

  /** Reduced effects keep the trails, which tell something, and lose all that jumps, flashes or whirls. */
  get isLively(): boolean {
    return this.level() === "full" && !this.prefersStillness();
  }

  hear(event: GameEvent, frame: Frame): void {
    const { world } = frame;
    const { type, entity, other, x, y } = event;
    // In a crowd these come in every tick, and their rings would never clear.
    if ((type === "wallHit" || type === "ballServed") && isCrowded(frame)) return;
    const { sparks, ring, cutsTrail, shake = 0 } = cueFor(world, event);
    if (type === "paddleHit" || type === "ballServed") this.turnedAt.delete(entity);
    const isOffItsLine = type === "paddleHit" && Math.abs(world.components.Position.x[other]) !== PADDLE_X;
    if (type === "blockHit" || isOffItsLine || cutsTrail) this.turnedAt.set(entity, world.tick);
    if (!this.isLively) return;
    this.shake = Math.max(this.shake, shake);
    // What is nobody's doing takes the colour of whoever last hit the ball.
    const side =
      event.side === NOBODY && world.has(entity, "Ball") ? world.components.Ball.lastHit[entity] : event.side;
    if (isHit(event)) this.squash.set(entity, 1);
    if (ring) this.add({ kind: "ring", side, x, y, ...ring });
    if (sparks) this.burst(x, y, side, sparks.count, sparks.speed);
    switch (type) {
      case "paddleHit":
      case "paddleEndHit":
      case "barrierHit":
        this.recoil.set(other, Number(type === "paddleHit"));
        this.burst(x, y, side, 9, 420, -outward(side));
        break;
      case "blockHit":
        this.recoil.set(other, 1);
        break;
      case "wallHit":
        this.add({ kind: "ripple", side, x, y: Math.sign(y) * HALF_HEIGHT, size: 150, seconds: 0.5 });
        this.burst(x, y, side, 3, 220);
        break;
      case "goal":
        this.goal(side, y);
        break;
      case "ballServed":
        this.add({ kind: "ring", side: NOBODY, x, y, size: 46, seconds: 0.35 });
        break;
      case "levelChanged":
        for (const wall of [-1, 1])
          this.add({ kind: "ripple", side, x: 0, y: wall * HALF_HEIGHT, size: 900, seconds: 1 });
        break;
      case "matchWon":
        this.fireworks = { side, left: FIREWORKS, nextIn: 0 };
        this.finish(side, world.events.findLast((each) => each.type === "goal")?.y ?? 0);
    }
  }

  present({ seconds, isRunning, world }: Frame): void {
    // A still picture shows the world as it is: nothing shaken, recoiled or left over.
    if (!isRunning) this.settle();
    this.hasTrails = this.level() !== "off";
    this.isElastic = isRunning && this.isLively;
    if (!isRunning) return;
    this.adapt(seconds);
    this.celebrate(seconds);
    this.dice.seed = world.seed;
    this.sinceFlash += seconds;
    this.shake *= Math.exp(-9 * seconds);
    for (const side of SIDES) this.goalGlow[side] *= this.goalGlow[side] > 0.01 ? Math.exp(-4 * seconds) : 0;
    for (const kicks of [this.recoil, this.squash]) {
      for (const [id, kick] of kicks) {
        if (kick < 0.01) kicks.delete(id);
        else kicks.set(id, kick * Math.exp(-14 * seconds));
      }
    }
    const drag = Math.exp(-3.5 * seconds);
    for (const particle of this.particles) {
      particle.life -= seconds / particle.seconds;
      particle.x += particle.vx * seconds;
      particle.y += particle.vy * seconds;
      particle.vx *= drag;
      particle.vy *= drag;
    }
    this.particles = this.particles.filter(({ life }) => life > 0);
  }

  reset(): void {
    this.turnedAt.clear();
    this.settle();
  }

  private settle(): void {
    this.particles = [];
    this.recoil.clear();
    this.squash.clear();
    this.goalGlow.fill(0);
    this.shake = this.fireworks.left = 0;
    this.hasTrails = this.isElastic = false;
  }

  private adapt(seconds: number): void {
    // Capped, so that one hitch doesn't count as a slow machine.
    this.averageSeconds += (Math.min(seconds, 0.1) - this.averageSeconds) * 0.05;
    const change = this.averageSeconds > LATE_SECONDS ? -0.01 : 0.002;
    this.quality = clamp(this.quality + change, LOWEST_QUALITY, 1);
  }

  /** To the left and the right in turn, where the result's panel leaves room. */
  private celebrate(seconds: number): void {
    const { fireworks } = this;
    fireworks.nextIn -= seconds;
    if (fireworks.left === 0 || fireworks.nextIn > 0) return;
    fireworks.nextIn = SECONDS_BETWEEN_FLASHES;
    const x = outward(fireworks.left-- % 2) * (380 + 140 * this.roll());
    const y = 440 * this.roll() - 220;
    this.add({ kind: "ring", side: fireworks.side, x, y, size: 110, seconds: 0.6 });
    this.burst(x, y, fireworks.side, 44, 760, 0, 1.2);
  }

  /** The winning point: waves spread from where it went in, and run along both walls. */
  private finish(side: number, y: number): void {
    const x = -outward(side) * HALF_WIDTH;
    for (const size of [70, 140, 220])
      this.particles.push({ kind: "ring", side, x, y, vx: 0, vy: 0, size, seconds: 0.6 + size / 400, life: 1 });
    for (const wall of [-1, 1]) this.add({ kind: "ripple", side, x, y: wall * HALF_HEIGHT, size: 1300, seconds: 1.3 });
  }

  private goal(scorer: number, y: number): void {
    const loser = opponentOf(scorer);
    const x = outward(loser) * HALF_WIDTH;
    const mayFlash = this.sinceFlash >= SECONDS_BETWEEN_FLASHES;
    this.burst(x, y, scorer, mayFlash ? 30 : 6, 900, outward(scorer), 0.8);
    if (!mayFlash) return;
    this.sinceFlash = 0;
    this.goalGlow[loser] = this.shake = 1;
    this.add({ kind: "ring", side: scorer, x, y, size: 100, seconds: 0.35 });
  }

  /** Sparks in all directions, or toward one side if `heading` is not 0. */
  private burst(x: number, y: number, side: number, count: number, speed: number, heading = 0, seconds = 0.45): void {
    for (let made = 0; made < count * this.quality && this.hasRoom(); made++) {
      const angle = 2 * Math.PI * this.roll();
      const pace = speed * (0.25 + 0.75 * this.roll());
      const vx = pace * (heading ? heading * Math.abs(Math.cos(angle)) : Math.cos(angle));
      this.add(
        { kind: "spark", side, x, y, size: 0, seconds: seconds * (0.5 + this.roll() / 2) },
        vx,
        pace * Math.sin(angle),
      );
    }
  }

  private add(particle: Omit<Particle, "vx" | "vy" | "life">, vx = 0, vy = 0): void {
    if (this.hasRoom()) this.particles.push({ ...particle, vx, vy, life: 1 });
  }

  private hasRoom(): boolean {
    return this.particles.length < MAX_PARTICLES * this.quality;
  }

  private roll(): number {
    this.dice.tick++;
    return random(this.dice, EFFECTS_STREAM, 0);
  }
}
