import { expect, test } from "vitest";
import { installApp, tarball } from "../packed/apps";

test("require under Jest", () => {
  const packages = [tarball(), "jest@30", "jest-environment-jsdom@30", "react@19", "react-dom@19", "prismjs@1"];
  const app = installApp("jest", [...packages, "@testing-library/react@16"], new URL("fixtures/jest", import.meta.url));
  const { status, stdout, stderr } = app.tryRun("npx", ["jest", "--env=jsdom"]);
  expect(stdout + stderr).toMatch(/Tests: +5 passed, 5 total/);
  expect([status, stdout + stderr]).toEqual([0, expect.not.stringContaining("console.")]);
});
