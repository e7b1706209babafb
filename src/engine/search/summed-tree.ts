interface Summed {
  readonly key: number;
  readonly size: number;
}

type Tree<Item> = Node<Item> | null;

interface Node<Item> {
  readonly item: Item;
  readonly weight: number;
  left: Tree<Item>;
  right: Tree<Item>;
  /** The highest key and the total size, here and below. */
  highest: number;
  total: number;
}

/** Items in order, which can be searched by key and summed by size in logarithmic time. It is a treap. */
export class SummedTree<Place, Item extends Place & Summed> {
  private root: Tree<Item> = null;
  private lastWeight = 1;

  /** No two items may have one place. */
  constructor(private readonly isAhead: (one: Place, other: Place) => boolean) {}

  add(item: Item): void {
    // Park and Miller's generator, so that the tree has the same shape in every run.
    this.lastWeight = (this.lastWeight * 48_271) % 2_147_483_647;
    const node = { item, weight: this.lastWeight, left: null, right: null, highest: item.key, total: item.size };
    const [ahead, behind] = split(this.root, (other) => this.isAhead(other, item));
    this.root = join(join(ahead, node), behind);
  }

  remove(item: Item): void {
    const [ahead, rest] = split(this.root, (other) => this.isAhead(other, item));
    this.root = join(ahead, split(rest, (other) => other === item)[1]);
  }

  /** The first item whose key is `least` or more, of those behind `after`. */
  next(least: number, after?: Place, node = this.root): Item | undefined {
    if (!node || node.highest < least) return undefined;
    if (after && !this.isAhead(after, node.item)) return this.next(least, after, node.right);
    return (
      this.next(least, after, node.left) ??
      (node.item.key >= least ? node.item : this.next(least, undefined, node.right))
    );
  }

  /** The total size of the items from the first to the last that `counts`. */
  sizeWhile(counts: (item: Item) => boolean, node = this.root): number {
    if (!node) return 0;
    if (!counts(node.item)) return this.sizeWhile(counts, node.left);
    return (node.left?.total ?? 0) + node.item.size + this.sizeWhile(counts, node.right);
  }
}

function withChildren<Item extends Summed>(node: Node<Item>, left: Tree<Item>, right: Tree<Item>): Node<Item> {
  node.left = left;
  node.right = right;
  node.highest = Math.max(node.item.key, left?.highest ?? -Infinity, right?.highest ?? -Infinity);
  node.total = node.item.size + (left?.total ?? 0) + (right?.total ?? 0);
  return node;
}

function split<Item extends Summed>(node: Tree<Item>, goesLeft: (item: Item) => boolean): [Tree<Item>, Tree<Item>] {
  if (!node) return [null, null];
  const isLeft = goesLeft(node.item);
  const [ahead, behind] = split(isLeft ? node.right : node.left, goesLeft);
  return isLeft ? [withChildren(node, node.left, ahead), behind] : [ahead, withChildren(node, behind, node.right)];
}

function join<Item extends Summed>(ahead: Tree<Item>, behind: Tree<Item>): Tree<Item> {
  if (!ahead || !behind) return ahead ?? behind;
  return ahead.weight > behind.weight
    ? withChildren(ahead, ahead.left, join(ahead.right, behind))
    : withChildren(behind, join(ahead, behind.left), behind.right);
}
