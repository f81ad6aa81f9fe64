import type { Group } from '../../options/rows.js';
import { createTask, type Task } from '../../utils/task.js';
import { sortIntoBuckets } from '../../utils/sortIntoBuckets.js';
import type { GroupOrder } from './props.js';

export interface GroupIndex {
  /** Reads every option's group. `split` finishes whatever is left of it. */
  task: Task;
  /** Splits positions (by default, all) into groups, in order of first appearance. */
  split: (positions: Int32Array | undefined) => Group[];
}

export function createGroupIndex<Option>(
  options: readonly Option[],
  readName: (option: Option) => string,
): GroupIndex {
  const count = options.length;
  const ids = new Map<string, number>();
  const idAt = new Int32Array(count);
  const task = createTask(count, (position) => {
    const name = readName(options[position]!);
    let id = ids.get(name);
    if (id === undefined) {
      id = ids.size;
      ids.set(name, id);
    }
    idAt[position] = id;
  });

  function split(positions: Int32Array): Group[] {
    const names = [...ids.keys()];
    const isSeen = new Uint8Array(names.length);
    const appearance: number[] = [];
    const buckets = new Int32Array(positions.length);
    for (let i = 0; i < positions.length; i += 1) {
      const id = idAt[positions[i]!]!;
      buckets[i] = id;
      if (!isSeen[id]) {
        isSeen[id] = 1;
        appearance.push(id);
      }
    }
    const { sorted, starts } = sortIntoBuckets(positions, buckets, names.length);
    return appearance.map((id) => {
      const members = sorted.subarray(starts[id], starts[id + 1]);
      return { name: names[id]!, positions: members, size: members.length };
    });
  }

  // Cached, since the search returns an earlier array of matches when text is erased.
  const results = new WeakMap<Int32Array, Group[]>();

  return {
    task,
    split(positions) {
      task.finish();
      let groups = results.get(positions ?? idAt);
      if (!groups) {
        groups = split(positions ?? idAt.map((_, position) => position));
        results.set(positions ?? idAt, groups);
      }
      return groups;
    },
  };
}

/** Options with no group come first. Groups that a list of names leaves out follow the listed ones. */
export function orderGroups(groups: readonly Group[], order: GroupOrder | undefined): Group[] {
  const named = groups.filter((group) => group.name !== '');
  if (typeof order === 'function') {
    named.sort((a, b) => order(a.name, b.name));
  } else if (order) {
    const places = new Map(order.map((name, place) => [String(name), place]));
    const placeOf = (group: Group) => places.get(group.name) ?? order.length;
    named.sort((a, b) => placeOf(a) - placeOf(b));
  }
  return [...groups.filter((group) => group.name === ''), ...named];
}
