// Far above real use. Past one of these a file is refused at once, with the limit named.
export const MEBIBYTE: number = 2 ** 20;
export const MAX_FILE_BYTES: number = 16 * MEBIBYTE;
/** The largest known command line, that of aws, takes about a third of this as JSON. */
export const MAX_SPEC_BYTES: number = 128 * MEBIBYTE;
export const MAX_DEPTH: number = 100;
export const MAX_YAML_ALIASES: number = 10_000;
export const MAX_ARGUMENT_FILE_DEPTH: number = 16;
export const MAX_ARGUMENT_FILES: number = 1000;

export const TOO_DEEP: string = `nested deeper than the limit of ${MAX_DEPTH} levels`;
