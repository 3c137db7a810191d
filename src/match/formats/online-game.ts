import { COURT_NAMES } from "../../catalog/courts/index";
import { type Game, newGame } from "../../catalog/games";
import { componentsOf } from "../../ecs/inspect";
import { HALF_HEIGHT, HALF_WIDTH } from "../../sim/court";
import { assemble } from "../assembly/assembly";
import { isForOne, titleOf } from "../setup/game";
import { setupOf } from "../setup/setup";
import { startWorld } from "../start";
import { MAX_ROOM_GAME_BYTES } from "./protocol";

/** What a game may have online, where one room's work must not slow the others. docs/hosting.md lists these. */

/** The largest size of any field with this name, or of this field. */
const MAXIMA: Record<string, number> = {
  "Position.x": 700,
  "Position.y": 450,
  "Velocity.x": 600,
  "Velocity.y": 600,
  "Kick.speed": 1500,
  halfWidth: 360,
  halfHeight: 360,
  radius: 360,
};
/** A ball in a heap of Solids is costly to free. As a share of the court. */
const MAX_SOLID_SHARE = 0.25;
/** As many as the last level has. */
const MAX_ONLINE_BALLS = 10;
const PLAIN_PARTS = ["Position", "Velocity", "Solid", "Zones", "Ratio", "Kick", "Cushion", "Owner", "Look"];

export function checkForOnline(game: Game): void {
  const refuse = (reason: string): never => {
    throw new RangeError(`${titleOf(game)} can't be played online: ${reason}.`);
  };
  const { balls = 1, court } = game.options;
  const bytes = new TextEncoder().encode(JSON.stringify(game)).length;
  if (bytes > MAX_ROOM_GAME_BYTES)
    refuse(`it is ${Math.ceil(bytes / 1024)} KB, and a room's game may be at most ${MAX_ROOM_GAME_BYTES / 1024} KB`);
  // The server neither reads nor runs a game's code, so it can't say more of such a game, and does no work for it.
  if (game.code.length > 0) return;
  if (isForOne(game)) refuse("it is a game for one");
  if (balls > MAX_ONLINE_BALLS) refuse(`a room has at most ${MAX_ONLINE_BALLS} balls`);
  if (court !== undefined && !COURT_NAMES.includes(court)) refuse(`there is no court called "${court}"`);
  setupOf(game, { against: "online" });
  const world = startWorld(assemble(setupOf(newGame({ pieces: game.pieces }), { against: "online" })), 0);
  const allowed = [
    ...PLAIN_PARTS,
    ...Object.values(world.assembly.prefabs).flatMap((prefab) => (prefab.Ball ? [] : Object.keys(prefab))),
  ];
  let area = 0;
  for (const id of world.query().filter((each) => each >= world.assembly.ids.pieces[0])) {
    const { Previous: _, ...components } = componentsOf(world, id);
    for (const [name, fields] of Object.entries(components)) {
      if (!allowed.includes(name)) refuse(`no piece may have ${name}`);
      for (const [field, value] of Object.entries(fields)) {
        const most = MAXIMA[`${name}.${field}`] ?? MAXIMA[field];
        if (Math.abs(value) > most) refuse(`${name}.${field} may be at most ${most}`);
      }
    }
    area += world.components.Solid.halfWidth[id] * world.components.Solid.halfHeight[id];
  }
  if (area > MAX_SOLID_SHARE * HALF_WIDTH * HALF_HEIGHT) refuse("its solid pieces may cover at most a quarter of it");
}
