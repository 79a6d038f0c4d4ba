import { platformNameOf, type Empty } from "@watertight/type-utils";
import ts from "typescript";
import { receiverOf, type CallNode } from "../syntax/callees.ts";
import { forksBefore } from "../syntax/conditions.ts";
import { sourceOfVariable } from "../syntax/definitions.ts";
import { isAccess, lastNameOf, textOfName } from "../syntax/expressions.ts";
import { fallbackIn } from "../syntax/facts.ts";
import { containerOf, outermostFunctionOf } from "../syntax/functions.ts";
import { literalNumberOf, literalOf } from "../syntax/literals.ts";
import { mentionsOfName, mentionsWithin } from "../syntax/mentions.ts";
import { startsWithThis } from "../syntax/originals.ts";
import { isSameCode } from "../syntax/spelling.ts";
import { isInside } from "../syntax/walk.ts";
import { writerOf } from "../syntax/writes.ts";
import { join } from "../values/join.ts";
import { EMPTY_FALLBACK, GIVEN_SELECTOR, IN_LOWER_CASE, type Absence } from "../values/nullness.ts";
import type { Origin } from "../values/origin.ts";
import { RESOLVED, type Shape } from "../values/shape.ts";
import { emptyValue, shapedValue, shownEmpty, SOMETHING, Value } from "../values/value.ts";
import { each, type Model, type Models } from "./model.ts";
import { hasKnownKey, isOwnAttribute, isOwnElement, isOwnProperty } from "./own-entries.ts";

export function lookupAbsence(empty: Empty, node: ts.Node, says: string): Absence {
  return { empty, grade: "declared", cause: "lookup", origin: { node, says } };
}

/** A miss that no type tells of, as that of an index. */
export function untypedMiss(origin: Origin): Absence {
  return {
    empty: "undefined",
    grade: "declared",
    cause: "lookup",
    isLaundered: true,
    harmsOnlyByThrowing: true,
    origin,
  };
}

/** A search of what the outside world gives. */
export function inputAbsence(empty: Empty, node: ts.Node, says: string): Absence {
  return { ...lookupAbsence(empty, node, says), isInput: true };
}

/** A store that an object keeps, read by a key that is worked out, holds what that object put there. */
function storageAbsence(empty: Empty, node: ts.Node, says: string): Absence {
  const key = ts.isCallExpression(node) && startsWithThis(node) ? node.arguments[0] : undefined;
  return (key && !literalOf(key) ? lookupAbsence : inputAbsence)(empty, node, says);
}

/** `isOwn` tells that the code itself put there what it looks for, so that a miss is only possible. */
function orElse(
  absenceAt: typeof lookupAbsence,
  empty: Empty,
  says: string,
  isOwn?: (lookup: CallNode, program: ts.Program) => boolean,
): Model {
  return ({ node, program }) => {
    const absence = absenceAt(empty, node, says);
    return join(SOMETHING, emptyValue(isOwn?.(node, program) ? { ...absence, grade: "possible" } : absence));
  };
}

/** The same for a search that gives a promise. A function that uses one of the `providers` first has seen to it. */
function laterOrElse(empty: Empty, says: string, providers: readonly string[] = []): Model {
  return ({ node }) => {
    const mentions = providers.flatMap((name) => mentionsWithin(outermostFunctionOf(node), name));
    if (
      mentions.some(
        (use) => use.end <= node.pos && isAccess(use) && isSameCode(use.expression, receiverOf(node) ?? node),
      )
    )
      return undefined;
    const result = join(SOMETHING, emptyValue(lookupAbsence(empty, node, says)));
    return shapedValue({ kind: "object", properties: new Map([[RESOLVED, result]]) });
  };
}

const statOrNothing: Model = ({ node, args: [, options] }) =>
  options?.shape.properties?.get("throwIfNoEntry")?.shape.constant === false
    ? join(SOMETHING, emptyValue(inputAbsence("undefined", node, "$ finds no file")))
    : undefined;

/** The function has waited for data, has asked how much the stream holds, or has written to it. */
const mayKnowOfData = (read: CallNode): boolean =>
  /await .*["']readable["']/.test(containerOf(read).getText()) ||
  ["readableLength", "write", "push", "end"]
    .flatMap((name) => mentionsWithin(outermostFunctionOf(read), name))
    .some(
      (member) => member.end <= read.pos && isAccess(member) && isSameCode(member.expression, receiverOf(read) ?? read),
    );

/** A server that the function has just made has no address until it listens. */
const addressOfServer: Model = ({ node, program }) => {
  const server = receiverOf(node);
  const made = server && sourceOfVariable(server);
  if (!made || !ts.isCallExpression(made) || containerOf(made) !== containerOf(node)) return undefined;
  const isFirstUse =
    mentionsWithin(containerOf(node), lastNameOf(server) ?? "").filter(({ pos }) => pos >= made.end)[0] === server;
  const origin = { node, says: "$ is asked before the server listens" };
  return isFirstUse && platformNameOf(program, made.expression)?.endsWith(".createServer")
    ? shownEmpty("null", "hidden", origin)
    : undefined;
};

/** The function looks at how many files there are, at the input's value or at what is dragged. */
export function asksForFiles(read: ts.Node): boolean {
  return ["length", "value", "types"].some((name) => mentionsWithin(containerOf(read), name).length > 0);
}

function asksForKind(read: CallNode, program: ts.Program): boolean {
  const isOfItem = (use: ts.Expression): boolean =>
    use.end <= read.pos && platformNameOf(program, use)?.startsWith("DataTransferItem.") === true;
  return ["kind", "type"].some((name) => mentionsWithin(outermostFunctionOf(read), name).some(isOfItem));
}

/** A page that goes to a window which is there already is not blocked. */
function opensInPlace({ arguments: args }: CallNode): boolean {
  return /^_(self|parent|top)$/.test(textOfName(args?.[1]) ?? "");
}

function isFirstFileUnasked(read: CallNode): boolean {
  const [index] = read.arguments ?? [];
  return !!index && literalNumberOf(index) === 0 && !asksForFiles(read);
}

/** A written address is most likely one that was put into the cache at the start. */
const cachedResponse: Model = (call) =>
  call.args[0]?.shape.constant === undefined
    ? laterOrElse("undefined", "$ finds no response", ["keys", "add", "addAll", "put"])(call)
    : undefined;

const someElement = orElse(lookupAbsence, "null", "$ finds no element", isOwnElement);

const elementById: Model = (call) =>
  /^[#.][\w-]+$/.test(String(call.args[0]?.shape.constant))
    ? shownEmpty("null", "hidden", { node: call.node, says: GIVEN_SELECTOR })
    : someElement(call);

/** Searches that come back empty in ordinary use. A null that the platform merely declares, as `parentNode` does, is no evidence. */
export const LOOKUP_MODELS: Models = {
  "Storage.getItem": orElse(storageAbsence, "null", "$ finds no key", hasKnownKey),
  ...each(
    "",
    "URLSearchParams.get FormData.get",
    orElse(inputAbsence, "null", "$ finds no such parameter", hasKnownKey),
  ),
  "Headers.get": orElse(inputAbsence, "null", "$ finds no such header", hasKnownKey),
  "XMLHttpRequest.getResponseHeader": orElse(inputAbsence, "null", "$ finds no such header"),
  "FileList.item": orElse(lookupAbsence, "null", "$ finds no file", (read) => !isFirstFileUnasked(read)),
  "DataTransferItem.getAsFile": orElse(lookupAbsence, "null", "$ gives no file for a text", asksForKind),
  ...each("", "Cache.match CacheStorage.match", cachedResponse),
  "ServiceWorkerContainer.getRegistration": laterOrElse("undefined", "$ finds no worker", [
    "register",
    "ready",
    "controller",
  ]),
  "PushManager.getSubscription": laterOrElse("null", "$ finds no subscription", ["subscribe"]),
  "Element.getAttribute": orElse(lookupAbsence, "null", "$ finds no such attribute", isOwnAttribute),
  ...each("", "ParentNode.querySelector Element.closest", someElement),
  ...each("", "NonElementParentNode.getElementById Document.getElementById", elementById),
  ...each("", "prompt Window.prompt", orElse(inputAbsence, "null", "$ is cancelled")),
  ...each("", "open Window.open", orElse(inputAbsence, "null", "the browser blocks $", opensInPlace)),
  "URL.parse": orElse(inputAbsence, "null", "$ is given no valid URL"),
  "Ref.deref": orElse(lookupAbsence, "undefined", "the target of $ is collected"),
  "ObjectConstructor.getOwnPropertyDescriptor": orElse(
    lookupAbsence,
    "undefined",
    "$ finds no such property",
    isOwnProperty,
  ),
  ...each("fs", "statSync lstatSync", statOrNothing),
  "Readable.read": orElse(inputAbsence, "null", "$ has no data ready", mayKnowOfData),
  "Server.address": addressOfServer,
};

/** Platform functions that do no harm with null, though their types leave it out. */
export const TOLERATES_NULL: ReadonlySet<string> = new Set([
  ...["clearTimeout", "clearInterval", "clearImmediate", "cancelAnimationFrame", "cancelIdleCallback", "clearWatch"],
  ...["isNaN", "isFinite", "assign", "create", "setPrototypeOf", "hasOwnProperty", "call", "apply", "bind"],
  ...["includes", "indexOf", "has", "delete", "removeEventListener", "pushState", "replaceState"],
  ...["padStart", "padEnd", "existsSync", "canParse"],
]);

/** The same, for names that a project's own functions often have. */
export const ONLY_STORES_OR_COMPARES = /^(Readonly|Weak)?(Map\.get|Array\.concat)$/;

/** Platform functions that throw on an empty text, so that it is no fallback for their argument. */
export const REFUSES_BLANK =
  /^(JSON\.parse|(url\.)?URL|ParentNode\.querySelector(All)?|Document\.createElement|DOMTokenList\.(add|remove|toggle)|fs(\/promises)?\.(read|write|open|stat|mkdir)\w*)$/;

export const GIVES_NAN_FOR_EMPTY =
  /^((NumberConstructor\.)?parse(Int|Float)|DateConstructor\.parse|Math\.(trunc|floor|ceil|round|abs))$/;

/** `for (const name of ["HOST"]) if (!process.env[name]) throw`, or the same in a helper. */
function isCheckedByName({ name }: ts.PropertyAccessExpression): boolean {
  const file = name.getSourceFile();
  const isReadByKey = ({ parent }: ts.Expression): boolean =>
    ts.isElementAccessExpression(parent) &&
    !ts.isStringLiteralLike(parent.argumentExpression) &&
    /\b(throw|exit)\b/.test(outermostFunctionOf(parent).getText());
  return (
    ['"', "'"].some((mark) => file.text.includes(mark + name.text + mark)) &&
    mentionsOfName(file, "env").some(isReadByKey)
  );
}

/** Only code for Windows asks for its root, and only code for npm or for a CI runner asks for their variables. */
const SYSTEM_VARIABLE =
  /^(PATH|SystemRoot|windir|npm_package_\w+|GITHUB_(ACTOR|ENV|EVENT_(NAME|PATH)|OUTPUT|REF|REF_NAME|REPOSITORY|RUN_ID|SHA|WORKSPACE)|RUNNER_(ARCH|OS|TEMP|TOOL_CACHE))$/i;

/** Every system sets `PATH`, and one of its two names for the home folder. */
function isSetBySystem(read: ts.PropertyAccessExpression): boolean {
  const { name, parent } = read;
  const choice = ts.isExpression(parent) ? fallbackIn(parent) : undefined;
  const names = choice?.fallback === read ? [name.text, lastNameOf(choice.value)] : [];
  return SYSTEM_VARIABLE.test(name.text) || (names.includes("HOME") && names.includes("USERPROFILE"));
}

export function environmentVariable(read: ts.PropertyAccessExpression): Value {
  const absence = inputAbsence("undefined", read, "$ may not be set");
  return join(
    SOMETHING,
    emptyValue(isCheckedByName(read) || isSetBySystem(read) ? { ...absence, grade: "possible" } : absence),
  );
}

export function isEnvironment(program: ts.Program, node: ts.Expression): boolean {
  return lastNameOf(node) === "env" && platformNameOf(program, node) === "Process.env";
}

/** A header of a message. Node hands on no request without its `host`, and no upgrade without that header. */
export function headerValue(program: ts.Program, read: ts.Expression, owner: ts.Expression): Value | undefined {
  const isHeader = lastNameOf(owner) === "headers" && platformNameOf(program, owner) === "IncomingMessage.headers";
  const name = lastNameOf(read) ?? "host";
  if (!isHeader || /^(host|upgrade)$/.test(name)) return undefined;
  // The module may have put it there itself.
  if (/[A-Z]/.test(name) && !mentionsOfName(read.getSourceFile(), name).some(writerOf))
    return shownEmpty("undefined", "hidden", { node: read, says: IN_LOWER_CASE });
  return join(
    SOMETHING,
    emptyValue({ ...inputAbsence("undefined", read, "$ need not be sent"), harmsOnlyByThrowing: true }),
  );
}

export function emptyFallback(node: ts.Node): Origin {
  return { node, says: EMPTY_FALLBACK };
}

/** What a part of a value is when the value is empty. Any branch in between may have ruled that out. */
export function absenceWhenEmpty({ emptyAt }: Shape, read: ts.Node): Absence | undefined {
  if (!emptyAt || containerOf(emptyAt.node) !== containerOf(read) || forksBefore(read, emptyAt.node)) return undefined;
  // The value can arise in the head of the very loop that tests it.
  const loop = ts.findAncestor(emptyAt.node, ts.isForStatement);
  if (loop?.condition && emptyAt.node.end <= loop.condition.pos && isInside(read, loop.statement)) return undefined;
  const origin = { node: read, from: emptyAt };
  return untypedMiss(origin);
}
