import '@mantine/core/styles.css';
import '@mantine/dates/styles.css';
import '@mantine/notifications/styles.css';
import '@mantine/spotlight/styles.css';
import './shell/global.css';
import { createRoot } from 'react-dom/client';
import { screens } from './features';
import { createPlatform, keepForOfflineUse } from './platform';
import { App } from './shell/app';
import { noteError } from './store';

addEventListener('error', ({ error }) => noteError(error));
addEventListener('unhandledrejection', ({ reason }) => noteError(reason));

// An error's text can quote a record, so errors are shown to the worker and never written to the console.
createRoot(document.getElementById('root') as HTMLElement, { onCaughtError: () => {} }).render(
  <App platform={createPlatform()} screens={screens} />,
);
void keepForOfflineUse();
