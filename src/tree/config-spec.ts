/** A file whose format its extension does not tell, or that must be there. */
export interface ConfigFile {
  readonly file: string;
  readonly loader?: string;
  readonly required?: boolean;
}

/** A file's path, `PREFIX.osenv` for environment variables, a described file, or plain values. */
export type ConfigSource = string | ConfigFile | Readonly<Record<string, unknown>>;
