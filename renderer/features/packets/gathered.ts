import { newestFirst, packetsOf, residencesOf } from '@shared/features/packets';
import { defineGathering } from '../../components/gathering';

export const allPackets = defineGathering({ picker: () => packetsOf, order: newestFirst });
export const residences = defineGathering({ picker: () => residencesOf });
