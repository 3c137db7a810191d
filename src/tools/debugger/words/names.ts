import type { FieldAddress } from "../../../ecs/inspect";
import type { MatchWorld } from "../../../match/assembly/assembly";
import { kindOf } from "../../../match/console/inspect";

export function nameOfEntity(world: MatchWorld, id: number): string {
  return `${world.exists(id) ? kindOf(world, id) : "gone"} ${id}`;
}

export function nameOfField(world: MatchWorld, { id, component, field }: FieldAddress): string {
  return `${nameOfEntity(world, id)} ${component}.${field}`;
}
