import type { OfficeName, Proposed } from '@shared/sync/protocol';

/** `proof` is kept until headquarters has answered: an enrollment code, or the secret that a copy began with. */
export type Connection = { address: string | null; name: string; secret: string; proof: string | null };

/** Who this workstation is to headquarters. An `address` of null means that it syncs only by file. */
export type Link = { deviceId: string; connection: Connection | null };

/** One exchange that carried something, for the Sync screen. */
export type BatchReport = {
  round: number;
  at: string;
  isByFile: boolean;
  wasRestored: boolean;
  accepted: number;
  setAside: number;
  passedOn: number;
  received: number;
};

/** What the last reply said. Losing it loses no work. */
export type Progress = {
  /** Counts the replies taken in, so that one which was made for an earlier state is not. */
  round: number;
  epoch: string | null;
  lastNumber: number | null;
  /** When it last held all that headquarters had. */
  lastSyncAt: string | null;
  /** Whether it has yet to get the office's records, being new or having lost its database. */
  isPartial: boolean;
  /** How many feed items it holds, and how many headquarters had. */
  fetched: { done: number; total: number };
  /** SYN-7: how far this computer's clock was ahead of headquarters'. */
  minutesOff: number;
  offices: OfficeName[];
  proposals: Proposed[];
  /** Letter files that are here, and that headquarters lacks. */
  unsentFiles: string[];
  /** Newest first. */
  batches: BatchReport[];
};

export const NO_PROGRESS: Progress = {
  round: 0,
  epoch: null,
  lastNumber: null,
  lastSyncAt: null,
  isPartial: true,
  fetched: { done: 0, total: 0 },
  minutesOff: 0,
  offices: [],
  proposals: [],
  unsentFiles: [],
  batches: [],
};
