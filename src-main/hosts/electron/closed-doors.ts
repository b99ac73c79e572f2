/** No window navigates, opens another, downloads, gets a permission or reaches the disk or the network. */
import { app, type Session, type WebContents } from 'electron';

const OUTSIDE = ['http://*/*', 'https://*/*', 'ws://*/*', 'wss://*/*', 'file://*/*'];

function confineContents(contents: WebContents): void {
  contents.on('will-navigate', (event) => event.preventDefault());
  contents.on('will-attach-webview', (event) => event.preventDefault());
  contents.setWindowOpenHandler(() => ({ action: 'deny' }));
  // WebRTC passes both the content security policy and `webRequest`.
  contents.setWebRTCIPHandlingPolicy('disable_non_proxied_udp');
}

function confineSession(session: Session): void {
  session.setPermissionRequestHandler((_contents, _permission, answer) => answer(false));
  session.setPermissionCheckHandler(() => false);
  session.on('will-download', (event) => event.preventDefault());
  // The spellchecker would fetch its dictionaries.
  session.setSpellCheckerEnabled(false);
  session.setSpellCheckerLanguages([]);
  session.webRequest.onBeforeRequest({ urls: OUTSIDE }, (_request, answer) => answer({ cancel: true }));
}

/** This must be called before the app is `ready`, since Chromium reads its switches only at its start. */
export function closeDoors(): void {
  // Chromium would otherwise search the office's network for a proxy, where the system is set to detect one.
  app.commandLine.appendSwitch('no-proxy-server');
  // For whatever Chromium does of its own accord, outside any session: no name or address leads anywhere.
  app.commandLine.appendSwitch('host-resolver-rules', 'MAP * ~NOTFOUND');
  app.on('session-created', confineSession);
  app.on('web-contents-created', (_event, contents) => confineContents(contents));
}
