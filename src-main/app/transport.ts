/** How a page reaches the app. Both hosts carry JSON text, so that a value arrives the same through either. */

export interface Transport {
  /** Resolves with a `Reply` as JSON. */
  run(name: string, argsJson: string): Promise<string>;
  /** The listener gets each `AppEvent` as JSON. */
  listen(listener: (eventJson: string) => void): void;
}

/** What the browser host, which has no dialogs of its own, asks of the tab that sent a command. */
export type TabRequest =
  | { type: 'pick'; url: string; extensions: string[] }
  | { type: 'download'; url: string; name: string }
  | { type: 'print'; html: string };
