import { HALF_HEIGHT, HALF_WIDTH, opponentOf, outward, RIGHT, SIDES } from "../../sim/court";
import { faceOf } from "../../sim/physics/shape";
import { levellingSide } from "../../sim/rules";
import { isPlayed, matchState, phaseOf, scoreOf } from "../../sim/state";
import { type Frame, isCrowded } from "../frame";
import type { DrawContext } from "./draw-context";
import { colourOfSide } from "./themes";

const CENTRE_RADIUS = 64;
const STUD_GAP = 160;

export function drawCourt(context: DrawContext): void {
  if (context.theme.isRetro) drawRetroLines(context);
  else drawLines(context);
  const { isBackdrop, world } = context.frame;
  const phase = phaseOf(world);
  // The result stands where the scores do, and on a turned court so does the countdown.
  const isCovered =
    phase === "over" ? context.frame.view.hasResult : phase === "countdown" && context.glyphs.reading.x === 0;
  // Among pieces a digit would be taken for one, and a crowd would cover it, so there the band alone has the score.
  const isCluttered = world.rules.pieces || isCrowded(context.frame);
  if (!isBackdrop && !isCovered && !isCluttered && isPlayed(world, RIGHT)) drawScores(context);
}

/** Behind a menu the net would run through the words, and a game for one has no halves. */
function hasNet({ isBackdrop, world }: Frame): boolean {
  return !isBackdrop && isPlayed(world, RIGHT);
}

/** A wall's own box is off the screen, so the court's markings show where its face is. */
function wallHeights({ world }: Frame): number[] {
  return world.query("Barrier", "Solid", "Position", "!Look").flatMap((wall) => {
    const { isUpright, line } = faceOf(world, wall, 0);
    return isUpright ? [] : line;
  });
}

function drawRetroLines({ frame, shapes, theme }: DrawContext): void {
  const style = { colour: theme.lines, opacity: 0.6 };
  if (hasNet(frame)) for (let y = -HALF_HEIGHT + 20; y < HALF_HEIGHT; y += 40) shapes.box(0, y, 3, 10, style);
  for (const y of wallHeights(frame)) shapes.box(0, y, HALF_WIDTH, 2, style);
}

function drawLines({ frame, shapes, theme, effects }: DrawContext): void {
  // Two rows of studs give the eye a scale. Grid lines would cost a software renderer far more.
  const dot = { colour: theme.lines, opacity: 0.35, rounding: 1.5 };
  for (let x = STUD_GAP - HALF_WIDTH; x < HALF_WIDTH; x += STUD_GAP)
    for (const y of [-240, 240]) if (x !== 0) shapes.box(x, y, 1.5, 1.5, dot);
  const faint = { colour: theme.lines, opacity: 0.3 };
  if (hasNet(frame)) {
    shapes.box(0, 0, CENTRE_RADIUS, CENTRE_RADIUS, { ...faint, rounding: CENTRE_RADIUS, stroke: 2 });
    for (const wall of [-1, 1]) shapes.line(0, wall * CENTRE_RADIUS, 0, wall * HALF_HEIGHT, 2, faint);
  }

  for (const side of SIDES) {
    const colour = colourOfSide(theme, side);
    const edge = outward(side) * HALF_WIDTH;
    if (isPlayed(frame.world, side))
      shapes.line(edge - outward(side) * 32, 0, edge, 0, 2 * HALF_HEIGHT, { colour, opacity: 0.16, fade: 0 });
    // The walls take each side's colour, and lose it toward the net.
    for (const y of wallHeights(frame)) shapes.line(0, y, edge, y, 6, { colour, opacity: 0.85, fade: 0.15 });
    const glow = effects.goalGlow[side];
    if (glow < 0.08) continue;
    const flash = { colour: colourOfSide(theme, opponentOf(side)), opacity: 0.5 * glow, fade: 0 };
    shapes.line(edge - outward(side) * 56, 0, edge, 0, 2 * HALF_HEIGHT, flash);
  }
}

function drawScores({ frame: { world }, glyphs, theme, effects }: DrawContext): void {
  for (const side of SIDES) {
    const isSkipped = matchState(world, "skipped") && side === levellingSide(world.rules);
    const pulse = effects.goalGlow[opponentOf(side)];
    const opacity = isSkipped ? 0.5 : theme.isRetro ? 0.3 : 0.2 + 0.5 * pulse;
    const colour = isSkipped ? theme.skipped : colourOfSide(theme, side);
    glyphs.number(scoreOf(world, side), outward(side) * 305, 0, 1 + 0.1 * pulse, colour, opacity);
  }
}
