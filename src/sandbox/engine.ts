import variant from "@jitl/quickjs-wasmfile-release-sync";
import {
  newQuickJSWASMModuleFromVariant,
  newVariant,
  type QuickJSContext,
  type QuickJSHandle,
} from "quickjs-emscripten-core";
import { advise } from "./advice";
import { lineOf } from "./guest/world";
import { LIMITS } from "./limits";
import type { Call, Host, Reply, Requests } from "./messages";

const PAGES_PER_MEGABYTE = 16;
/** Small enough that QuickJS notices a recursion before the browser does. */
const STACK_BYTES = 128 * 1024;
const MOST_COMPILED = 32;
/** One long wait may be the machine's fault and not the feature's, so it counts for no more than this. */
const LONGEST_WAIT_MS = 300;

/** The game's side of one call. */
export interface WorldAccess {
  readonly requests: Requests;
  passes(ball: number, body: number): boolean;
  read(component: string): ArrayBufferLike;
  write(component: string, columns: Float64Array): void;
}

/** QuickJS, in WebAssembly with a memory of its own. Nothing of the page is in it but the five functions of a `Host`. */
export class Engine {
  /** After a crash its memory can't be trusted. */
  isBroken = false;
  private readonly enter: QuickJSHandle;
  private readonly compiled = new Map<string, QuickJSHandle>();
  /** A call can lead to another, when one feature asks whether a second lets a ball pass. */
  private readonly accesses: (WorldAccess | undefined)[] = [];
  private spent = 0;
  private lastLook = 0;

  static async start(guest: string): Promise<Engine> {
    const wasmMemory = new WebAssembly.Memory({
      initial: 16 * PAGES_PER_MEGABYTE,
      maximum: LIMITS.megabytes * PAGES_PER_MEGABYTE,
    });
    const quickJs = await newQuickJSWASMModuleFromVariant(newVariant(variant, { wasmMemory }));
    return new Engine(quickJs.newContext(), guest);
  }

  private constructor(
    private readonly context: QuickJSContext,
    guest: string,
  ) {
    context.runtime.setMaxStackSize(STACK_BYTES);
    const access = (): WorldAccess => this.accesses.at(-1) as WorldAccess;
    const methods: Record<keyof Host, (...args: QuickJSHandle[]) => QuickJSHandle | undefined> = {
      ask: (json) => context.newString(answer(access().requests, context.getString(json))),
      read: (name) => context.newArrayBuffer(access().read(context.getString(name))),
      write: (name, buffer) =>
        context
          .getArrayBuffer(buffer)
          .consume(({ value }) => void access().write(context.getString(name), new Float64Array(value.slice().buffer))),
      passes: (ball, body) =>
        access().passes(context.getNumber(ball), context.getNumber(body)) ? context.true : context.false,
      isLate: () => (this.isLate() ? context.true : context.false),
    };
    const host = context.newObject();
    for (const [name, method] of Object.entries(methods))
      context.setProp(host, name, context.newFunction(name, method));
    const start = context.evalCode(`(() => {${guest};return guest.start})()`, "guest").unwrap();
    this.enter = context.callFunction(start, context.undefined, host).unwrap();
    // For a regular expression, which counts no steps.
    context.runtime.setInterruptHandler(() => this.isLate());
  }

  /** `script` is from `prepare`. */
  call(script: string, call: Call, access?: WorldAccess): Reply {
    const { context } = this;
    if (this.accesses.push(access) === 1) [this.spent, this.lastLook] = [0, performance.now()];
    try {
      const evaluate = this.compile(script);
      const result = context
        .newString(JSON.stringify(call))
        .consume((json) => context.callFunction(this.enter, context.undefined, evaluate, json));
      if (!result.error) return JSON.parse(result.value.consume((json) => context.getString(json)));
      // No `catch` in the sandbox gets an interruption.
      const error = result.error.consume((handle) => context.dump(handle));
      return { error: { message: advise(error?.message ?? "out of memory", [], []), line: lineOf(error) } };
    } catch (error) {
      const { message, name } = error as Error;
      this.isBroken = name !== "SyntaxError";
      return {
        error: {
          message: advise(name === "RangeError" || name === "InternalError" ? "stack overflow" : message, [], []),
        },
      };
    } finally {
      this.accesses.pop();
    }
  }

  private compile(script: string): QuickJSHandle {
    if (this.compiled.size > MOST_COMPILED && this.accesses.length === 1) {
      for (const handle of this.compiled.values()) handle.dispose();
      this.compiled.clear();
    }
    const handle = this.compiled.get(script) ?? this.context.evalCode(script, "feature", { type: "global" }).unwrap();
    this.compiled.set(script, handle);
    return handle;
  }

  private isLate(): boolean {
    const now = performance.now();
    this.spent += Math.min(now - this.lastLook, LONGEST_WAIT_MS);
    this.lastLook = now;
    return this.spent > LIMITS.milliseconds;
  }
}

function answer(requests: Requests, json: string): string {
  try {
    const [name, ...args] = JSON.parse(json) as [keyof Requests, ...never[]];
    return JSON.stringify({ value: (requests[name] as (...args: never[]) => unknown)(...args) });
  } catch (error) {
    return JSON.stringify({ error: (error as Error).message });
  }
}
