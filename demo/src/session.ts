import { SESSION_LIFETIME } from "./config";

export function startSession(logOut: () => void) {
  setTimeout(logOut, SESSION_LIFETIME);
  return { startedAt: (Date.now() / 1000) | 0 };
}
