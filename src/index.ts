export { UsageError } from "./parse/usage-error.ts";
export { SpecError } from "./tree/spec-error.ts";
