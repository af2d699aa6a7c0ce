/** What no page may do, whatever gets into it. */
import { app, session } from 'electron';

const LOCAL = /^(file:\/\/\/|data:|blob:|devtools:)/;

export function lockDown(): void {
  const { defaultSession } = session;
  defaultSession.setPermissionRequestHandler((_contents, _permission, grant) => grant(false));
  defaultSession.setPermissionCheckHandler(() => false);
  // The spelling checker would download its dictionaries.
  defaultSession.setSpellCheckerLanguages([]);
  // An installation on a network share has a host in its own address.
  const own = app.getAppPath().startsWith('\\\\') ? /^file:/ : LOCAL;
  defaultSession.webRequest.onBeforeRequest(({ url }, answer) =>
    answer({ cancel: !LOCAL.test(url) && !own.test(url) }),
  );
  app.on('web-contents-created', (_event, contents) => {
    contents.setWindowOpenHandler(() => ({ action: 'deny' }));
    contents.on('will-navigate', (event) => event.preventDefault());
    contents.on('will-attach-webview', (event) => event.preventDefault());
  });
}
