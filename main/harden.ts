import { app, type Session } from 'electron';

/** Closes what Electron leaves open by default. Must run before the app is ready. */
export function harden(): void {
  // Chromium cannot sandbox as root, and `enableSandbox` would undo the switch that says so.
  if (!app.commandLine.hasSwitch('no-sandbox')) app.enableSandbox();
  app.on('session-created', hardenSession);
  app.on('web-contents-created', (_event, contents) => {
    contents.on('will-navigate', (event) => {
      // The page's own `location.reload()` arrives here too.
      if (event.url !== contents.getURL()) event.preventDefault();
    });
    contents.setWindowOpenHandler(() => ({ action: 'deny' }));
  });
}

function hardenSession(session: Session): void {
  session.setPermissionRequestHandler((_contents, _permission, answer) => answer(false));
  session.setPermissionCheckHandler(() => false);
  session.on('will-download', (event) => event.preventDefault());
  // With any language set, the spellchecker fetches its dictionary from an outside host.
  session.setSpellCheckerLanguages([]);
}
