// Far above real use. Past one of these a file is refused at once, with the limit named.
export const MEBIBYTE: number = 2 ** 20;
export const MAX_FILE_BYTES: number = 16 * MEBIBYTE;

export const MAX_SPEC_BYTES: number = 128 * MEBIBYTE;
export const MAX_DEPTH: number = 100;
/** How many values all the aliases of one YAML file may stand for. */
export const MAX_ALIASED_VALUES: number = 1_000_000;
export const MAX_ARGUMENT_FILE_DEPTH: number = 16;
export const MAX_ARGUMENT_FILES: number = 1000;

export const TOO_DEEP: string = `nested deeper than the limit of ${MAX_DEPTH} levels`;
