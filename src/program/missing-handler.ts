/** Opaque, and in a file of its own, so that the scanner's types stay out of the public API. */
export interface MissingHandler {
  readonly kind: "form";
}
