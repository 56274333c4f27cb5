// What built-in plugins keep from one run of a pipeline to the next. It only saves work, and changes no result.
import { cached } from "../cached";
import type { PluginContext } from "./plugin";

/** By the context of a run, and by the owner that runs share. */
const memories = /* @__PURE__ */ new WeakMap<object, Map<unknown, unknown>>();

const memoryOf = (owner: object): Map<unknown, unknown> => cached(memories, owner, () => new Map());

/** Lets a run go on from the earlier runs of the same owner, which must have had the same languages. */
export function shareMemory(context: PluginContext, owner: object): void {
  memories.set(context, memoryOf(owner));
}

/** What `create` made in this run or an earlier one. It is the key too, so define it once. */
export const remembered = <Value>(context: PluginContext, create: (context: PluginContext) => Value): Value =>
  cached(memoryOf(context), create, () => create(context)) as Value;
