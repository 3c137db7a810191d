import {
  BufferAttribute,
  CustomBlending,
  DynamicDrawUsage,
  InstancedBufferGeometry,
  InstancedInterleavedBuffer,
  InterleavedBufferAttribute,
  Mesh,
  OneFactor,
  RawShaderMaterial,
  type ShaderMaterialParameters,
} from "three";

/** An instanced mesh of quads that is refilled every frame and drawn in one call, in the order of filling. */
export class Quads {
  readonly mesh: Mesh<InstancedBufferGeometry, RawShaderMaterial>;
  private readonly buffer: InstancedInterleavedBuffer;
  private count = 0;

  /** Each attribute is a vec4. The shaders' output is premultiplied, so colour with no alpha adds light. */
  constructor(
    private readonly capacity: number,
    attributes: readonly string[],
    shaders: ShaderMaterialParameters,
  ) {
    const stride = 4 * attributes.length;
    this.buffer = new InstancedInterleavedBuffer(new Float32Array(capacity * stride), stride).setUsage(
      DynamicDrawUsage,
    );
    const geometry = new InstancedBufferGeometry().setIndex([0, 1, 2, 2, 1, 3]);
    geometry.setAttribute(
      "position",
      new BufferAttribute(new Float32Array([-1, -1, 0, 1, -1, 0, -1, 1, 0, 1, 1, 0]), 3),
    );
    for (const [index, name] of attributes.entries()) {
      geometry.setAttribute(name, new InterleavedBufferAttribute(this.buffer, 4, 4 * index));
    }
    const material = new RawShaderMaterial({
      ...shaders,
      blending: CustomBlending,
      blendSrc: OneFactor,
      depthTest: false,
    });
    this.mesh = new Mesh(geometry, material);
    this.mesh.frustumCulled = false;
  }

  /** Sets one attribute of the quad that is being written. */
  protected write(attribute: number, x: number, y: number, z: number, w: number): void {
    const { array, stride } = this.buffer;
    const at = this.count * stride + 4 * attribute;
    array[at] = x;
    array[at + 1] = y;
    array[at + 2] = z;
    array[at + 3] = w;
  }

  protected next(): void {
    this.count = Math.min(this.count + 1, this.capacity - 1);
  }

  /** Hands the quads to the next render, and starts again from none. */
  flush(): void {
    this.mesh.geometry.instanceCount = this.count;
    this.mesh.visible = this.count > 0;
    this.buffer.clearUpdateRanges();
    this.buffer.addUpdateRange(0, this.count * this.buffer.stride);
    this.buffer.needsUpdate = true;
    this.count = 0;
  }
}
