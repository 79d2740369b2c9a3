import { notifications } from '@mantine/notifications';
import type { Command } from '@shared/kernel/command';
import { inOneText } from '@shared/kernel/refusal';
import { useCallback, useRef } from 'react';
import { explainFailure } from '../store';
import { useSession } from './session';

/** It goes by itself, and meanwhile lets clicks through to whatever it covers. */
export function announce(message: string): void {
  const style = { pointerEvents: 'none' } as const;
  notifications.show({ message, style, withCloseButton: false, role: 'status', autoClose: 2500 });
}

export function announceProblem(message: string): void {
  const closeButtonProps = { 'aria-label': 'Dismiss' };
  notifications.show({ message, closeButtonProps, color: 'red', autoClose: false });
}

export const announceFailure = (error: unknown): void => announceProblem(explainFailure(error));

/** Runs a command that needs no form, and tells the worker if it could not be done. Resolves to whether it was. */
export function useRun(): (command: Command, input: unknown) => Promise<boolean> {
  const { store } = useSession();
  const running = useRef(new Set<string>());
  return useCallback(
    async (command, input) => {
      // A double click asks once.
      const request = JSON.stringify([command.name, input]);
      if (running.current.has(request)) return false;
      running.current.add(request);
      try {
        const outcome = await store.run(command, input);
        if (!outcome.ok) announceProblem(inOneText(outcome.refusals));
        return outcome.ok;
      } catch (error) {
        announceFailure(error);
        return false;
      } finally {
        running.current.delete(request);
      }
    },
    [store],
  );
}
