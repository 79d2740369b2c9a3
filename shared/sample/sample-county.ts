import { addMonths, type Day, firstDayOf, monthOf } from '@shared/kernel/calendar';
import type { MemoryOffice } from '@shared/kernel/memory-office';
import { CasePlan, type Step } from './case-plan';
import { castOf } from './cast';
import { setUpCounty } from './county';
import { writeFormLetters } from './form-letters';
import { keepInStep } from './in-step';
import { mailings } from './mailing-work';
import { monthEndPackets } from './packet-work';
import { type Profile, SAMPLE_COUNTY } from './profiles';
import { MONTHS_OF_HISTORY } from './settled-stories';
import { mailDueLetters, openTrialOffice } from './trial-office';

export type SampleOptions = {
  members?: number;
  profile?: Profile;
  /** Awaited every few members' worth of work, so that a window can paint. A throw from it cancels. */
  onProgress?(done: number, total: number): Promise<void> | void;
};

const MEMBERS = 300;
const MEMBERS_PER_REPORT = 3;

function work({ plan, day, act }: Step, next: Step | undefined, office: MemoryOffice): void {
  office.today = day;
  office.workerId = plan.workerId;
  act(office);
  keepInStep(office, plan.memberId);
  const isDoneForTheDay = next?.plan !== plan || next.day !== day;
  if (isDoneForTheDay && !(plan.leavesLettersDue && day === plan.today))
    mailDueLetters(office, plan.memberId);
}

/** A made-up county, built by real commands in date order. The same day always gives the same county. */
export async function buildSampleCounty(
  today: Day,
  { members = MEMBERS, profile = SAMPLE_COUNTY, onProgress }: SampleOptions = {},
): Promise<MemoryOffice> {
  await onProgress?.(0, members);
  const office = openTrialOffice(firstDayOf(addMonths(monthOf(today), -MONTHS_OF_HISTORY)), profile);
  const supervisorId = office.workerId;
  const county = setUpCounty(office, today, profile);
  writeFormLetters(office);
  const officeWork = new CasePlan(county, 0, office.officeId);
  monthEndPackets(officeWork);
  mailings(officeWork);
  const steps = castOf(members, today)
    .flatMap((story, place) => {
      const plan = new CasePlan(county, profile.firstPlace + place, office.newId());
      story(plan);
      return plan.steps;
    })
    .concat(officeWork.steps)
    .sort((a, b) => a.day.localeCompare(b.day, 'en'));

  let reported = 0;
  for (const [place, step] of steps.entries()) {
    work(step, steps[place + 1], office);
    const done = Math.floor(((place + 1) * members) / steps.length);
    if (done < reported + MEMBERS_PER_REPORT && done < members) continue;
    reported = done;
    await onProgress?.(done, members);
  }
  office.today = today;
  office.workerId = supervisorId;
  return office;
}
