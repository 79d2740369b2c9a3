import { addProvider, providerKind, publishProvider } from '@shared/features/providers';
import type { Day } from '@shared/kernel/calendar';
import type { MemoryOffice } from '@shared/kernel/memory-office';
import { HEADQUARTERS } from '@shared/kernel/scopes';
import { madeUpProvider } from './county';
import { Dice } from './dice';
import { keepNoticeTables } from './notice-table-stories';
import { FABLE_COUNTY, type Profile, SAMPLE_COUNTY, SAMPLE_HEADQUARTERS } from './profiles';
import { buildSampleCounty } from './sample-county';
import { keepTemplates } from './template-stories';
import { openTrialOffice } from './trial-office';

export type SampleState = { headquarters: MemoryOffice; counties: [MemoryOffice, MemoryOffice] };

const MEMBERS = 40;
/** Past those that every county has. */
const FIRST_OWN_PROVIDER = 100;

/** Two counties that share their providers. Headquarters has confirmed all of those, but not the newest of each. */
export async function buildSampleState(today: Day): Promise<SampleState> {
  const build = (profile: Profile): Promise<MemoryOffice> =>
    buildSampleCounty(today, { members: MEMBERS, profile });
  const [sample, fable] = [await build(SAMPLE_COUNTY), await build(FABLE_COUNTY)];
  const headquarters = openTrialOffice(today, SAMPLE_HEADQUARTERS, HEADQUARTERS);
  for (const { id: _, ...provider } of sample.recordsOf(sample.officeId).all(providerKind))
    headquarters.must(publishProvider, provider);
  keepTemplates(headquarters);
  keepNoticeTables(headquarters);

  const dice = new Dice(FIRST_OWN_PROVIDER);
  sample.must(addProvider, madeUpProvider(FIRST_OWN_PROVIDER, 'New Example Court', 'nursing-facility', dice));
  fable.must(addProvider, madeUpProvider(FIRST_OWN_PROVIDER + 1, 'Fable Meadow Home Care', 'waiver', dice));
  return { headquarters, counties: [sample, fable] };
}
