import { notifications } from '@mantine/notifications';
import type { Command } from '@shared/kernel/command';
import { useCallback } from 'react';
import { explainFailure } from '../store';
import { useSession } from './session';

const closeButtonProps = { 'aria-label': 'Dismiss' };

export function announce(message: string): void {
  notifications.show({ message, closeButtonProps, role: 'status', autoClose: 2500 });
}

export function announceProblem(message: string): void {
  notifications.show({ message, closeButtonProps, color: 'red', autoClose: false });
}

export const announceFailure = (error: unknown): void => announceProblem(explainFailure(error));

/** Runs a command that needs no form, and tells the worker if it could not be done. Resolves to whether it was. */
export function useRun(): (command: Command, input: unknown) => Promise<boolean> {
  const { store } = useSession();
  return useCallback(
    async (command, input) => {
      try {
        const outcome = await store.run(command, input);
        if (!outcome.ok) announceProblem(outcome.refusals.map(({ message }) => message).join(' '));
        return outcome.ok;
      } catch (error) {
        announceFailure(error);
        return false;
      }
    },
    [store],
  );
}
