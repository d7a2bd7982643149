export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Gives a message a capital letter and a full stop. */
export function sentence(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1) + (/[.!?]$/.test(text) ? "" : ".");
}
