import { NativeSelect } from '@mantine/core';
import { MANUALS, transmittalsOf } from '@shared/features/manual';
import { PACKS, PackId, packsOf } from '@shared/kernel/packs';
import type { ReactElement } from 'react';
import { useNavigate, useParams } from 'react-router';
import { Page } from '../../components/page';
import { Redirect } from '../../components/redirect';
import { useIsHeadquarters, useOffice, useReference } from '../../components/session';
import { TabLinks } from '../../components/tab-links';
import { AsOfTab } from './as-of-tab';
import { ReviewTab } from './review';
import { TransmittalsTab } from './transmittals-tab';
import { manualPath } from './use-manual';

const TABS = [
  { path: 'transmittals', label: 'Transmittals', View: TransmittalsTab },
  { path: 'as-of', label: 'As of a date', View: AsOfTab },
];
const OFFICE_TABS = [...TABS, { path: 'review', label: 'Decisions to review', View: ReviewTab }];

export function ManualPage(): ReactElement {
  const [params, navigate, reference] = [useParams(), useNavigate(), useReference()];
  const [packs, tabs] = [packsOf(useOffice()), useIsHeadquarters() ? TABS : OFFICE_TABS];
  const [pack, tab] = [
    packs.find((each) => each === params.pack),
    tabs.find(({ path }) => path === params.tab),
  ];
  if (!pack || !tab) {
    const first = pack ?? packs.find((each) => transmittalsOf(each, reference).length > 0) ?? packs[0];
    return <Redirect to={first ? manualPath(first, 'transmittals') : '/'} />;
  }
  const states = packs.length > 1 && (
    <NativeSelect
      aria-label="State"
      data={packs.map((value) => ({ value, label: PACKS[value].label }))}
      value={pack}
      onChange={({ currentTarget }) => navigate(manualPath(PackId.parse(currentTarget.value), tab.path))}
    />
  );
  return (
    <Page title="Manual" lead={MANUALS[pack]} actions={states}>
      <TabLinks
        label="Parts of the manual"
        tabs={tabs.map(({ path, label }) => ({ to: manualPath(pack, path), label }))}
      />
      <tab.View key={pack} pack={pack} />
    </Page>
  );
}
