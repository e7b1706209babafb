import { defineConfig } from "vitest/config";

// Rewrites the tables of docs/faults.md.
export default defineConfig({ test: { include: ["tests/zoo/table.ts"], testTimeout: 0 } });
