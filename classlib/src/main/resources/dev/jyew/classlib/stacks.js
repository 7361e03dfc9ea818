// The browser side of BrowserStacks.

import { stacks } from "jyew:loader";

export function rememberStack(exception) {
  // Chromium's ten frames could all be the class library's.
  const limit = Error.stackTraceLimit;
  Error.stackTraceLimit = 40;
  stacks.set(exception, new Error());
  Error.stackTraceLimit = limit;
}
