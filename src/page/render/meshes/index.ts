import type { Scene } from "three";
import type { Frame } from "../../frame";

/** Is given the scene once, and returns what to do before each frame is drawn. */
export type MeshSystem = (scene: Scene) => (frame: Frame) => void;

/** The game itself needs none. To try one, import `texturedPaddles` and list it here. */
export const MESH_SYSTEMS: readonly MeshSystem[] = [];
