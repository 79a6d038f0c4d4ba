import { ARRAY_MODELS } from "./arrays.ts";
import { BINARY_MODELS } from "./binary.ts";
import { CHILD_PROCESS_MODELS } from "./child-processes.ts";
import { CLOCK_MODELS } from "./clock.ts";
import { JSON_MODELS } from "./json.ts";
import { LOOKUP_MODELS } from "./lookups.ts";
import { MATH_MODELS } from "./math.ts";
import type { Model } from "./model.ts";
import { PATTERN_MODELS } from "./patterns.ts";
import { STRING_MODELS } from "./strings.ts";

/** By platform name. */
export const PLATFORM_RESULTS: ReadonlyMap<string, Model> = new Map(
  Object.entries({
    ...ARRAY_MODELS,
    ...BINARY_MODELS,
    ...CHILD_PROCESS_MODELS,
    ...CLOCK_MODELS,
    ...JSON_MODELS,
    ...LOOKUP_MODELS,
    ...MATH_MODELS,
    ...PATTERN_MODELS,
    ...STRING_MODELS,
  }),
);

/** Functions whose callback runs after other code has had its turn. */
export const DELAYING_CALLS: ReadonlySet<string> = new Set([
  ...["", "WindowOrWorkerGlobalScope.", "timers."].flatMap((owner) => [`${owner}setTimeout`, `${owner}setImmediate`]),
  "requestAnimationFrame",
  "queueMicrotask",
  "Promise.then",
  "Promise.catch",
  "Promise.finally",
]);

/** Functions that give a handle for their callback, and those that cancel the callback by its handle. */
export const SCHEDULING_CALL = /(^|\.)(set(Timeout|Interval|Immediate)|request(AnimationFrame|IdleCallback))$/;
export const CANCELLING_CALL = /(^|\.)(clear(Timeout|Interval|Immediate)|cancel(AnimationFrame|IdleCallback))$/;

/** Other functions that return before they call back. */
export const STARTS_WORK =
  /^(fs\.(?!\w+Sync$)\w+|child_process\.exec(File)?|Process\.nextTick|(\w+\.)?(setInterval|requestIdleCallback)|dns\.(lookup|resolve\w*|reverse)|zlib\.(?!\w+Sync$|create)\w+|crypto\.(pbkdf2|scrypt|randomBytes|generateKeyPair)|https?\.(get|request)|Geolocation\.(getCurrent|watch)Position|HTMLCanvasElement\.toBlob|BaseAudioContext\.decodeAudioData)$/;

/** Functions that call back with no `this`, and those that make it a timer, the window or an event's target. */
export const CALLS_WITH_NO_THIS =
  /^(Promise(\.(then|catch|finally))?|Array\.(sort|toSorted)|String\.replace(All)?|Process\.nextTick|(\w+\.)?queueMicrotask)$/;
export const CALLS_WITH_OTHER_THIS =
  /(^|\.)(set(Timeout|Interval|Immediate)|requestAnimationFrame|on|once|add(Event)?Listener|(Mutation|Resize|Intersection)Observer)$/;
