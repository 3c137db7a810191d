import {
  InstancedMesh,
  Matrix4,
  MeshBasicMaterial,
  OrthographicCamera,
  PlaneGeometry,
  Scene,
  WebGLRenderer,
} from "three";

// The baseline: three.js as it comes, moving ten instanced quads.
const renderer = new WebGLRenderer();
renderer.setSize(innerWidth, innerHeight);
document.body.append(renderer.domElement);
const camera = new OrthographicCamera(-640, 640, 360, -360, -1, 1);
const quads = new InstancedMesh(new PlaneGeometry(20, 20), new MeshBasicMaterial(), 10);
const scene = new Scene().add(quads);
const matrix = new Matrix4();

requestAnimationFrame(function frame(now) {
  requestAnimationFrame(frame);
  for (let index = 0; index < quads.count; index++) {
    quads.setMatrixAt(
      index,
      matrix.makeTranslation(600 * Math.sin(now / 900 + index), 340 * Math.cos(now / 700 + index), 0),
    );
  }
  quads.instanceMatrix.needsUpdate = true;
  renderer.render(scene, camera);
});
