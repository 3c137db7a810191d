import variant from "@jitl/quickjs-wasmfile-release-sync";
import {
  newQuickJSWASMModuleFromVariant,
  newVariant,
  type QuickJSContext,
  type QuickJSHandle,
} from "quickjs-emscripten-core";
import { kitHas } from "../match/formats/legacy/old-kits";
import { placeOf } from "./guest/world";
import { Heap } from "./heap";
import { LIMITS, OUT_OF_MEMORY } from "./limits";
import type { Call, Host, Reply, Requests } from "./messages";

/** Small enough that QuickJS notices a recursion before the browser does. */
const STACK_BYTES = 256 * 1024;
const MAX_COMPILED = 32;
/** In WebKit a start now and then ends in a trap, though each runs the same code. The next try has a memory of its own. */
const START_TRIES = 3;
/** One long wait may be the machine's fault and not the feature's, so it counts for no more than this. */
const MAX_WAIT_MS = 300;

/** The game's side of one call. */
export interface WorldAccess {
  readonly requests: Requests;
  passes(ball: number, body: number): boolean;
  hasPassesHook(ball: number, body: number): boolean;
  read(component: string): ArrayBufferLike;
  write(component: string, columns: Float64Array): void;
}

/** QuickJS, in WebAssembly with a memory of its own. Nothing of the page is in it but the functions of a `Host`. */
export class Engine {
  /** After a crash its memory can't be trusted. */
  isBroken = false;
  private readonly enter: QuickJSHandle;
  private readonly compiled = new Map<string, QuickJSHandle>();
  /** A call can lead to another, when one feature asks whether a second lets a ball pass. */
  private readonly accesses: (WorldAccess | undefined)[] = [];
  private spent = 0;
  private lastLook = 0;
  private latePolls = 0;

  /** With no `wasmBinary`, the library finds its own. */
  static async start(guest: string, wasmBinary?: ArrayBuffer, tries = START_TRIES): Promise<Engine> {
    const heap = new Heap();
    const quickJs = await newQuickJSWASMModuleFromVariant(newVariant(variant, { wasmMemory: heap.memory, wasmBinary }));
    try {
      return new Engine(quickJs.newContext(), heap, guest);
    } catch (error) {
      if (error instanceof WebAssembly.RuntimeError && tries > 1) return Engine.start(guest, wasmBinary, tries - 1);
      throw error;
    }
  }

  private constructor(
    private readonly context: QuickJSContext,
    private readonly heap: Heap,
    guest: string,
  ) {
    const access = (): WorldAccess => this.accesses.at(-1) as WorldAccess;
    const flag = (value: boolean): QuickJSHandle => (value ? context.true : context.false);
    const methods: Record<keyof Host, (...args: QuickJSHandle[]) => QuickJSHandle | undefined> = {
      ask: (json) => context.newString(answer(access().requests, context.getString(json))),
      read: (name) => context.newArrayBuffer(access().read(context.getString(name))),
      write: (name, buffer) =>
        context.getArrayBuffer(buffer).consume(({ value }) => {
          access().write(context.getString(name), new Float64Array(value.buffer, value.byteOffset, value.length / 8));
          return undefined;
        }),
      passes: (ball, body) => flag(access().passes(context.getNumber(ball), context.getNumber(body))),
      hasPassesHook: (ball, body) => flag(access().hasPassesHook(context.getNumber(ball), context.getNumber(body))),
      isLate: () => flag(this.isLate()),
    };
    const host = context.newObject();
    for (const [name, method] of Object.entries(methods))
      context.setProp(host, name, context.newFunction(name, method));
    const start = context.evalCode(`(() => {${guest};return guest.start})()`, "guest").unwrap();
    this.enter = context.callFunction(start, context.undefined, host).unwrap();
    // For a regular expression, which counts no steps. An interruption may name the wrong line, so it lets the step counter go first.
    context.runtime.setInterruptHandler(() => this.isLate() && ++this.latePolls > 1);
    heap.snapshot();
  }

  /** `script` is from `prepare`. Running out of memory counts only in a fresh heap, so a replay does so in the same call. */
  call(script: string, call: Call, access?: WorldAccess): Reply {
    const { heap } = this;
    const isOutermost = this.accesses.push(access) === 1;
    if (isOutermost) [this.spent, this.latePolls, this.lastLook] = [0, 0, performance.now()];
    const reply = this.enterGuest(script, call);
    const { hasRunOut, isFresh } = heap;
    this.accesses.pop();
    // A call within another takes the blame for itself.
    if (isFresh) heap.hasRunOut = false;
    if (isOutermost) heap.isFresh = false;
    if (isOutermost && (hasRunOut || heap.isHalfFull)) {
      heap.restore();
      this.compiled.clear();
    }
    if (!hasRunOut) return reply;
    return isFresh
      ? { logs: reply.logs, error: { line: reply.error?.line, message: OUT_OF_MEMORY } }
      : { wasDiscarded: true };
  }

  private enterGuest(script: string, call: Call): Reply {
    const { context } = this;
    try {
      context.runtime.setMaxStackSize(kitHas(call.sourceKit, "the stack is 128 KB") ? 128 * 1024 : STACK_BYTES);
      const evaluate = this.compile(script);
      const result = context
        .newString(JSON.stringify(call))
        .consume((json) => context.callFunction(this.enter, context.undefined, evaluate, json));
      if (!result.error) return JSON.parse(result.value.consume((json) => context.getString(json)));
      // No `catch` in the sandbox gets an interruption.
      const error = result.error.consume((handle) => context.dump(handle));
      return { error: { message: error?.message ?? OUT_OF_MEMORY, ...placeOf(error) } };
    } catch (error) {
      const { message, name } = error as Error;
      this.isBroken = name !== "SyntaxError";
      return { error: { message: name === "RangeError" || name === "InternalError" ? "stack overflow" : message } };
    }
  }

  private compile(script: string): QuickJSHandle {
    if (this.compiled.size > MAX_COMPILED && this.accesses.length === 1) {
      for (const handle of this.compiled.values()) handle.dispose();
      this.compiled.clear();
    }
    const handle = this.compiled.get(script) ?? this.context.evalCode(script, "feature", { type: "global" }).unwrap();
    this.compiled.set(script, handle);
    return handle;
  }

  private isLate(): boolean {
    const now = performance.now();
    this.spent += Math.min(now - this.lastLook, MAX_WAIT_MS);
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
