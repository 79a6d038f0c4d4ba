import ts from "typescript";
import type { Suggestion } from "../../../finding.ts";
import { asOperand } from "../../../reporting/code.ts";
import { replace, suggest } from "../../../reporting/edits.ts";
import { consumersOf, type Consumer } from "../../../syntax/consumers.ts";
import { isAssignment, isBinary, operatorOf } from "../../../syntax/expressions.ts";
import { literalNumberOf } from "../../../syntax/literals.ts";
import type { Inquiry } from "../../hazard.ts";
import { isHeldAgainstNegative } from "../intent/sign.ts";
import { assigning, offer } from "./edits.ts";
import { shiftingBigInt } from "./packing.ts";

function shiftToUnsigned(site: ts.Expression): Suggestion | undefined {
  const value = isAssignment(site)
    ? `(${site.left.getText()} ${operatorOf(site) ?? ""} ${asOperand(site.right)})`
    : asOperand(site);
  return offer("Read the bits as unsigned with `>>> 0`", assigning(site, `${value} >>> 0`, false));
}

/** Where other uses of the word may need its sign, the one that is `compared` with an unsigned number can change alone. */
export function readAsUnsigned(
  inquiry: Inquiry,
  word: ts.Expression,
  compared?: ts.Expression,
): (Suggestion | undefined)[] {
  const reader =
    ts.isCallExpression(word) && ts.isPropertyAccessExpression(word.expression) ? word.expression.name : undefined;
  const [, bits] = /^(?:get|read)Int(8|16)/.exec(reader?.text ?? "") ?? [];
  const uses = consumersOf(inquiry.program, word);
  const asksForSign = ({ parent }: Consumer): boolean =>
    isBinary(parent, "<", ">=") && literalNumberOf(parent.right) === 0;
  const needsSign = !!compared && (isHeldAgainstNegative(inquiry, word) || (!!bits && uses.some(asksForSign)));
  const isScaled = !!bits && uses.some(({ parent }) => isBinary(parent, "/", "*"));
  const isAlone =
    compared &&
    compared !== word &&
    compared.getSourceFile() === inquiry.file &&
    !ts.isSwitchStatement(compared.parent);
  const cut = bits ? `& 0x${"f".repeat(Number(bits) / 4)}` : ">>> 0";
  const atTest =
    isAlone && (needsSign || isScaled)
      ? suggest("Compare its bits as unsigned", replace(compared, `(${asOperand(compared)} ${cut})`))
      : undefined;
  return needsSign
    ? [atTest]
    : [
        atTest,
        reader && bits ? switchReader(reader) : (shiftingBigInt(inquiry.program, word) ?? shiftToUnsigned(word)),
      ];
}

function switchReader(reader: ts.MemberName): Suggestion {
  const name = reader.text.replace("getInt", "getUint").replace("readInt", "readUInt");
  return suggest(`Read it as unsigned, with \`${name}\``, replace(reader, name));
}
