import {
  BufferAttribute,
  BufferGeometry,
  DynamicDrawUsage,
  Mesh,
  OrthographicCamera,
  Points,
  RawShaderMaterial,
  Scene,
  WebGLRenderer,
} from "three";

// The baseline: three.js moving `window.count` flat, opaque squares of 20 pixels. They are one indexed mesh, or with
// `window.asPoints` point sprites. The benchmark takes whichever is faster.
const { count, asPoints } = window;
const canvas = document.body.appendChild(document.createElement("canvas"));
const context = canvas.getContext("webgl2", { alpha: false, antialias: false, depth: false });
const renderer = new WebGLRenderer({ canvas, context, depth: false });
renderer.setSize(innerWidth, innerHeight);

const corners = asPoints ? 1 : 4;
const position = new BufferAttribute(new Float32Array(2 * corners * count), 2).setUsage(DynamicDrawUsage);
const geometry = new BufferGeometry().setAttribute("position", position);
if (!asPoints)
  geometry.setIndex(Array.from({ length: 6 * count }, (_, at) => 4 * Math.floor(at / 6) + [0, 1, 2, 2, 1, 3][at % 6]));
const material = new RawShaderMaterial({
  vertexShader:
    "attribute vec2 position; void main() { gl_Position = vec4(position / vec2(640, 360), 0, 1); gl_PointSize = 20.0; }",
  fragmentShader: "void main() { gl_FragColor = vec4(1); }",
  depthTest: false,
});
const squares = Object.assign(new (asPoints ? Points : Mesh)(geometry, material), { frustumCulled: false });
const [scene, camera] = [new Scene().add(squares), new OrthographicCamera()];
renderer.sortObjects = false;

requestAnimationFrame(function frame(now) {
  requestAnimationFrame(frame);
  const half = asPoints ? 0 : 10;
  for (let square = 0, at = 0; square < count; square++) {
    const [x, y] = [600 * Math.sin(now / 900 + square), 340 * Math.cos(now / 700 + 1.3 * square)];
    for (let corner = 0; corner < corners; corner++) {
      position.array[at++] = x + (corner & 1 ? half : -half);
      position.array[at++] = y + (corner & 2 ? half : -half);
    }
  }
  position.needsUpdate = true;
  renderer.render(scene, camera);
});
