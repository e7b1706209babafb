/** A longer array is slow to change anywhere but at its end. */
const LONGEST_BLOCK = 512;

interface Keyed {
  readonly key: number;
}

/** Items with distinct keys, in rising order. The highest is at the end, where most changes happen. */
export class SortedList<Item extends Keyed> {
  /** Only a lone block may be empty. */
  private readonly blocks: Item[][] = [[]];

  get highest(): Item | undefined {
    const block = this.blocks[this.blocks.length - 1] as Item[];
    return block.length > 0 ? block[block.length - 1] : undefined;
  }

  get(key: number): Item | undefined {
    const item = this.atLeast(key);
    return item?.key === key ? item : undefined;
  }

  /** The lowest item whose key is `key` or more. */
  atLeast(key: number): Item | undefined {
    const { highest } = this;
    if (!highest || highest.key < key) return undefined;
    const at = this.blockOf(key);
    const block = this.blocks[at] as Item[];
    const index = indexOf(block, key);
    return index < block.length ? block[index] : this.blocks[at + 1]?.[0];
  }

  add(item: Item): void {
    const at = this.blockOf(item.key);
    const block = this.blocks[at] as Item[];
    const index = indexOf(block, item.key);
    if (index === block.length) block.push(item);
    else block.splice(index, 0, item);
    if (block.length > LONGEST_BLOCK) this.blocks.splice(at + 1, 0, block.splice(LONGEST_BLOCK / 2));
  }

  remove({ key }: Item): void {
    const at = this.blockOf(key);
    const block = this.blocks[at] as Item[];
    const index = indexOf(block, key);
    if (index === block.length - 1) block.pop();
    else block.splice(index, 1);
    if (block.length === 0 && this.blocks.length > 1) this.blocks.splice(at, 1);
  }

  /** The last block that begins at or below `key`, or else the first. */
  private blockOf(key: number): number {
    let low = 0;
    let high = this.blocks.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >>> 1;
      if (((this.blocks[middle] as Item[])[0] as Item).key <= key) low = middle;
      else high = middle - 1;
    }
    return low;
  }
}

/** The first item whose key is not below `key`. */
function indexOf(block: readonly Keyed[], key: number): number {
  let low = 0;
  let high = block.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((block[middle] as Keyed).key < key) low = middle + 1;
    else high = middle;
  }
  return low;
}
