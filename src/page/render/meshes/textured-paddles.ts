import { Mesh, MeshBasicMaterial, PlaneGeometry, type Scene, SRGBColorSpace, TextureLoader } from "three";
import { type Frame, shownX, shownY } from "../../frame";

/** A mesh system: it keeps one textured mesh on each entity that a query finds. */
export function texturedPaddles(scene: Scene): (frame: Frame) => void {
  const map = new TextureLoader().load(new URL("./stripes.png", import.meta.url).href);
  map.colorSpace = SRGBColorSpace;
  const geometry = new PlaneGeometry(2, 2);
  const material = new MeshBasicMaterial({ map });
  const meshes = new Map<number, Mesh>();

  return (frame): void => {
    const { Solid } = frame.world.components;
    const entities = frame.world.query("Paddle", "Position", "Solid");
    for (const [entity, mesh] of meshes) {
      if (entities.includes(entity)) continue;
      scene.remove(mesh);
      meshes.delete(entity);
    }
    for (const entity of entities) {
      const mesh = meshes.get(entity) ?? new Mesh(geometry, material);
      if (!meshes.has(entity)) scene.add(mesh);
      meshes.set(entity, mesh);
      // Between the last two ticks, as all else is drawn.
      mesh.position.set(shownX(frame, entity), shownY(frame, entity), 0);
      mesh.scale.set(Solid.halfWidth[entity], Solid.halfHeight[entity], 1);
    }
  };
}
