import { NO_ENTITY } from "../../../ecs/ids";
import type { FieldAddress } from "../../../ecs/inspect";
import type { MatchWorld } from "../../../match/assembly/assembly";
import { type EntityRef, isPresent, referTo } from "../../../match/entities";
import { SIDE_NAMES } from "../../../sim/court";
import type { GameEvent } from "../../../sim/events";
import { MATCH } from "../../../sim/state";

export function nameOfEntity(world: MatchWorld, id: number): string {
  return world.exists(id) ? referTo(world, id).name : `entity ${id}`;
}

export function nameOfRef(world: MatchWorld, ref: EntityRef): string {
  return isPresent(world, ref) ? nameOfEntity(world, ref.id) : `${ref.name} (absent)`;
}

export function nameOfField(world: MatchWorld, address: FieldAddress | (FieldAddress & EntityRef)): string {
  const entity = "name" in address ? nameOfRef(world, address) : nameOfEntity(world, address.id);
  return `${entity} ${address.component}.${address.field}`;
}

/** Whose an event is, such as "ball 4, paddle 2" or "ball 4, for left". */
export function partiesOf({ entity, other, side }: GameEvent, nameOf: (id: number) => string): string {
  const named = [entity, other].filter((id) => id !== NO_ENTITY && id !== MATCH).map(nameOf);
  const isSideUntold = other === NO_ENTITY && SIDE_NAMES[side];
  return [...named, ...(isSideUntold ? [`for ${SIDE_NAMES[side]}`] : [])].join(", ");
}
