import {
  BufferAttribute,
  BufferGeometry,
  CustomBlending,
  DynamicDrawUsage,
  InterleavedBuffer,
  InterleavedBufferAttribute,
  Mesh,
  OneFactor,
  RawShaderMaterial,
  type ShaderMaterialParameters,
} from "three";

const FIRST_CAPACITY = 256;
const CORNERS = [-1, -1, 0, 1, -1, 0, -1, 1, 0, 1, 1, 0];
const TRIANGLES = [0, 1, 2, 2, 1, 3];

/**
 * One indexed mesh of quads that is refilled every frame and drawn in one call, in the order of filling. Each corner
 * has its own copy of the quad's values: instancing would save that, but a software renderer pays for each instance.
 */
export class Quads {
  readonly mesh: Mesh<BufferGeometry, RawShaderMaterial>;
  private hasChanged = false;
  private readonly stride: number;
  private buffer!: InterleavedBuffer;
  private values = new Float32Array();
  private count = 0;

  /** Each attribute is a vec4. The shaders' output is premultiplied, so colour with no alpha adds light. */
  constructor(
    private readonly attributes: readonly string[],
    shaders: ShaderMaterialParameters,
  ) {
    this.stride = 4 * attributes.length;
    this.mesh = new Mesh(
      new BufferGeometry(),
      new RawShaderMaterial({ ...shaders, blending: CustomBlending, blendSrc: OneFactor, depthTest: false }),
    );
    this.mesh.frustumCulled = false;
    this.grow(FIRST_CAPACITY);
  }

  /** Hands the quads to the next render, and starts again from none. Returns false if they are as they were. */
  flush(): boolean {
    const { mesh, buffer, count } = this;
    const hasChanged = this.hasChanged || mesh.geometry.drawRange.count !== 6 * count;
    this.count = 0;
    this.hasChanged = false;
    if (!hasChanged) return false;
    mesh.geometry.setDrawRange(0, 6 * count);
    mesh.visible = count > 0;
    buffer.clearUpdateRanges();
    buffer.addUpdateRange(0, 4 * count * this.stride);
    buffer.needsUpdate = true;
    return true;
  }

  /** Sets one attribute of the quad that is being written. */
  protected write(attribute: number, x: number, y: number, z: number, w: number): void {
    const { values, stride } = this;
    const first = 4 * (this.count * stride + attribute);
    const isSame =
      values[first] === Math.fround(x) &&
      values[first + 1] === Math.fround(y) &&
      values[first + 2] === Math.fround(z) &&
      values[first + 3] === Math.fround(w);
    if (isSame) return;
    this.hasChanged = true;
    for (let at = first; at < first + 4 * stride; at += stride) {
      values[at] = x;
      values[at + 1] = y;
      values[at + 2] = z;
      values[at + 3] = w;
    }
  }

  protected next(): void {
    if (4 * ++this.count * this.stride === this.values.length) this.grow(2 * this.count);
  }

  private grow(capacity: number): void {
    const values = new Float32Array(4 * capacity * this.stride);
    values.set(this.values);
    this.values = values;
    this.buffer = new InterleavedBuffer(values, this.stride).setUsage(DynamicDrawUsage);
    const corners = Float32Array.from({ length: 12 * capacity }, (_, at) => CORNERS[at % 12]);
    const index = Array.from({ length: 6 * capacity }, (_, at) => 4 * Math.floor(at / 6) + TRIANGLES[at % 6]);
    const geometry = new BufferGeometry().setIndex(index).setAttribute("position", new BufferAttribute(corners, 3));
    for (const [place, name] of this.attributes.entries()) {
      geometry.setAttribute(name, new InterleavedBufferAttribute(this.buffer, 4, 4 * place));
    }
    this.mesh.geometry.dispose();
    this.mesh.geometry = geometry;
  }
}
