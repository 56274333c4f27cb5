import { defineConfig } from "vitest/config";
import { suite } from "../../scripts/test-suite.ts";

export default defineConfig(suite(["test/memory/*.test.ts"]));
