import { useSession, useSnapshot } from '../../components/session';
import type { Store } from '../../store';
import { MemberSearch } from './member-search';

/** Weak, so that the index goes when the workstation locks. */
const searches = new WeakMap<Store, MemberSearch>();

export function useMembers(): MemberSearch {
  const { store } = useSession();
  const search = searches.get(store) ?? new MemberSearch();
  searches.set(store, search);
  return search.update(useSnapshot().summaries);
}
