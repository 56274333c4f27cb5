#!/usr/bin/env node
import { createProgram } from "./cli/program";
import { report } from "./cli/terminal";
import { messageOf } from "./fault";

function fail(error: unknown): void {
  report(messageOf(error).replace(/^/gm, "tintline: "));
  process.exitCode = 1;
}

// A reader such as `head` may close the pipe once it has had enough.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") fail(error);
});

createProgram().parseAsync().catch(fail);
