/** Tracks whether the app has ended, which only the browser host can do while its page stays open. */
export const connection = $state({ isLost: false });
