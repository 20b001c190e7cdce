/** A help page as data. It lives beside the spec because `editHelp` receives one. */
export interface Page {
  readonly sections: readonly { readonly id: string }[];
}

/** A theme's name or file, or roles laid over the default theme. */
export type ThemeSpec = string | Readonly<Record<string, unknown>>;
