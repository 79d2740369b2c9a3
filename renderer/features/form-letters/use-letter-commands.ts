import { type FormLetterCommands, officeLetters, statewideLetters } from '@shared/features/form-letters';
import { useIsHeadquarters, useMay } from '../../components/session';

/** Headquarters writes for every office, and an office for itself. */
export function useLetterCommands(): FormLetterCommands & { isStatewide: boolean; mayWrite: boolean } {
  const isStatewide = useIsHeadquarters();
  const commands = isStatewide ? statewideLetters : officeLetters;
  return { ...commands, isStatewide, mayWrite: useMay(commands.create.permission) };
}
