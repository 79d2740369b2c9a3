import type { Command } from '@shared/kernel/command';

export const penaltyCommands: Command[] = [];
