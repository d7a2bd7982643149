/** How long any one wait may last. It is only there to end a test that has failed, so it is far more than a loaded machine needs. */
export const PATIENCE_MS = 120_000;
