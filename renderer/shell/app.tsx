import { MantineProvider } from '@mantine/core';
import { Notifications } from '@mantine/notifications';
import type { Platform } from '@shared/platform';
import type { ReactElement } from 'react';
import { HashRouter } from 'react-router';
import type { Screens } from '../components/screens';
import { ErrorBoundary } from './error-boundary';
import { Gate } from './gate';
import { cssVariables, theme } from './theme';

export function App(props: { platform: Platform; screens: Screens }): ReactElement {
  return (
    <MantineProvider theme={theme} cssVariablesResolver={cssVariables} defaultColorScheme="auto">
      <Notifications
        position="bottom-right"
        limit={3}
        containerWidth={320}
        style={{ pointerEvents: 'none' }}
        styles={{ notification: { pointerEvents: 'auto' } }}
      />
      <HashRouter>
        <ErrorBoundary>
          <Gate {...props} />
        </ErrorBoundary>
      </HashRouter>
    </MantineProvider>
  );
}
