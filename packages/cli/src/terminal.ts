/** Colour follows the terminal, unless `NO_COLOR` or `FORCE_COLOR` says otherwise. */
export function wantsColor(): boolean {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  if (NO_COLOR) return false;
  if (FORCE_COLOR !== undefined) return FORCE_COLOR !== "0" && FORCE_COLOR !== "false";
  // On a pipe the property is missing, whatever its type says.
  const { isTTY = false } = process.stdout as { isTTY?: boolean };
  return isTTY && TERM !== "dumb";
}

/** One line on stderr that is rewritten in place. Logs and pipes get none. */
export function showProgress(text: string): void {
  if (!process.stderr.isTTY || process.env.TERM === "dumb") return;
  process.stderr.cursorTo(0);
  process.stderr.write(text);
  process.stderr.clearLine(1);
}

/** Resolves when the text is written, or when the reader has gone, as `head` does once it has enough. */
export function print(text: string): Promise<void> {
  // The callback is told of the error. Unheard, the event would end the process with a stack trace.
  process.stdout.once("error", () => undefined);
  return new Promise((resolve, reject) => {
    process.stdout.write(text, (error?: NodeJS.ErrnoException | null) => {
      if (error && error.code !== "EPIPE") reject(error);
      else resolve();
    });
  });
}
