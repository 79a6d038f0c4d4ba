/** A reason why the command cannot run that its user can mend. It is shown as one line, with no stack trace. */
export class UserError extends Error {}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
