import { defineConfig } from "vitest/config";
import { suite } from "./scripts/test-suite.ts";

export default defineConfig(suite(["packages/**/*.test.{ts,tsx}", "test/*.test.{ts,tsx}", "bench/**/*.test.ts"]));
