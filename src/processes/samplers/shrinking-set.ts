// A sampler's set without replacement.
//
// A weighted pick is defined by the running totals of the values that are left, which take O(n) time to add up. A tree of
// sums finds the same value in O(log n), but rounds differently. So its answer counts only if the draw is further from
// both ends of the value's share than rounding could move them. Otherwise, which is rare, the totals are added up.

import { swap } from '../../collections/shuffle';
import { runningTotals, safelyScaled, weightedIndex } from '../../collections/weights';
import { indexAt } from '../../support/lists/weight-scan';
import type { ListIdentity } from '../../saving/list-identity';
import type { BaseSource } from '../../sources/base-source';
import type { Drawer, Undo } from './drawer';

export class ShrinkingSet implements Drawer {
  readonly kind = 'once';
  readonly capacity: number;
  private positions: number[];
  /** Node i is the sum of nodes 2i and 2i + 1, and the second half holds the weights left. Null until it is needed. */
  private tree: Float64Array | null = null;

  constructor(
    readonly identity: ListIdentity,
    private readonly values: unknown[],
    private readonly weights: number[] | null,
  ) {
    this.capacity = values.length;
    this.positions = [...values.keys()];
  }

  get settings(): unknown {
    return this.weights;
  }

  get left(): number[] {
    return this.positions;
  }

  set left(positions: number[]) {
    this.positions = positions;
    this.tree = null;
  }

  draw(source: BaseSource, undos: Undo[]): unknown {
    const { positions } = this;
    const place = this.weights
      ? this.weightedPlace(source, this.weights)
      : positions.length > 0
        ? source.below(positions.length)
        : -1;
    if (place < 0) return undefined;
    const position = positions[place];
    const last = positions.length - 1;
    positions[place] = positions[last];
    positions.pop();
    if (this.tree) removeLeaf(this.tree, place, last);
    undos.push(() => {
      positions.push(position);
      swap(positions, Math.min(place, positions.length - 1), positions.length - 1);
      this.tree = null;
    });
    return this.values[position];
  }

  private weightedPlace(source: BaseSource, weights: number[]): number {
    const leftWeights = () => this.positions.map((position) => weights[position]);
    const tree = (this.tree ??= treeOf(safelyScaled(leftWeights())));
    if (!(tree[1] > 1e-280)) {
      // Scaling may have rounded the last weights away.
      const last = leftWeights();
      if (!last.some((weight) => weight > 0)) return -1;
      this.tree = null;
      return weightedIndex(source, runningTotals(last));
    }
    const u = source.float();
    return surePlace(tree, u) ?? indexAt(runningTotals(leftWeights()), u);
  }
}

function treeOf(weights: readonly number[]): Float64Array {
  const leaves = 1 << (32 - Math.clz32(weights.length));
  const tree = new Float64Array(2 * leaves);
  tree.set(weights, leaves);
  for (let node = leaves - 1; node > 0; node--) tree[node] = tree[2 * node] + tree[2 * node + 1];
  return tree;
}

function setLeaf(tree: Float64Array, place: number, weight: number): void {
  let node = tree.length / 2 + place;
  tree[node] = weight;
  while ((node >>= 1) > 0) tree[node] = tree[2 * node] + tree[2 * node + 1];
}

function removeLeaf(tree: Float64Array, place: number, last: number): void {
  setLeaf(tree, place, tree[tree.length / 2 + last]);
  setLeaf(tree, last, 0);
}

function surePlace(tree: Float64Array, u: number): number | null {
  const leaves = tree.length / 2;
  // Each of up to `leaves` additions is off by at most half an epsilon of the total, both in the target and in its ends.
  const margin = (leaves + 128) * Number.EPSILON * tree[1];
  let rest = u * tree[1];
  let node = 1;
  while (node < leaves) {
    node *= 2;
    if (rest >= tree[node]) rest -= tree[node++];
  }
  return rest > margin && rest < tree[node] - margin ? node - leaves : null;
}
