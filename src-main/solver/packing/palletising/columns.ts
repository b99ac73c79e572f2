/**
 * The crush rule while a pallet is built. A block is a set of columns of boxes, of which the lowest box carries most.
 * Each column knows how much more it can bear and what share of its load goes to each column under it.
 */
import { type Block, overlap, withRoom } from './block.ts';
import { type Item, SLACK_KG } from './problem.ts';

export class Columns {
  private count = 0;
  private spareKg = new Float64Array(64);
  /** The number of each block's first column. */
  private firstColumn = new Int32Array(16);
  /** Column `c` rests on earlier columns through the links from `firstLink[c]` up to `firstLink[c + 1]`. */
  private firstLink = new Int32Array(65);
  private linkColumn = new Int32Array(128);
  private linkShare = new Float64Array(128);
  private extraKg = new Float64Array(64);

  reset(): void {
    this.count = 0;
  }

  copyFrom(other: Columns, blocks: number): void {
    const { count } = other;
    const links = other.firstLink[count];
    this.makeRoom(count);
    this.makeRoomForLinks(links);
    this.firstColumn = withRoom(this.firstColumn, blocks);
    this.count = count;
    for (let i = 0; i < blocks; i++) this.firstColumn[i] = other.firstColumn[i];
    for (let i = 0; i < count; i++) {
      this.spareKg[i] = other.spareKg[i];
      this.firstLink[i + 1] = other.firstLink[i + 1];
    }
    for (let i = 0; i < links; i++) {
      this.linkColumn[i] = other.linkColumn[i];
      this.linkShare[i] = other.linkShare[i];
    }
  }

  /** The most that each column of the trial blocks may weigh before some box under them is crushed. */
  bearableKg(placed: Block[], trial: Block[]): number {
    if (trial[0].z === 0) return Infinity;
    let end = this.count;
    for (const block of trial) end = this.link(placed, block, end);
    this.passDown(end, 1);
    let bearable = Infinity;
    for (let c = 0; c < this.count; c++)
      if (this.extraKg[c] > 0) bearable = Math.min(bearable, (this.spareKg[c] + SLACK_KG) / this.extraKg[c]);
    return bearable;
  }

  /** Adds the columns of `block`, and passes its weight down. Call this before the block is appended to `placed`. */
  add(placed: Block[], block: Block, item: Item): void {
    const end = this.link(placed, block, this.count);
    if (block.z > 0) {
      this.passDown(end, block.nz * item.weightKg);
      for (let c = 0; c < this.count; c++) this.spareKg[c] -= this.extraKg[c];
    }
    this.spareKg.fill(item.maxTopLoadKg - (block.nz - 1) * item.weightKg, this.count, end);
    this.firstColumn = withRoom(this.firstColumn, placed.length + 1);
    this.firstColumn[placed.length] = this.count;
    this.count = end;
  }

  /** Sets `extraKg` to what each column would carry if the new ones, up to `end`, weighed `kg` each. */
  private passDown(end: number, kg: number): void {
    const { extraKg, firstLink, linkColumn, linkShare, count } = this;
    for (let c = 0; c < end; c++) extraKg[c] = c < count ? 0 : kg;
    for (let c = end - 1; c >= 0; c--) {
      if (extraKg[c] === 0) continue;
      for (let link = firstLink[c]; link < firstLink[c + 1]; link++)
        extraKg[linkColumn[link]] += extraKg[c] * linkShare[link];
    }
  }

  /** Writes the block's columns from number `column` on, and returns the next free number. */
  private link(placed: Block[], block: Block, column: number): number {
    this.makeRoom(column + block.nx * block.ny);
    for (let i = 0; i < block.nx; i++)
      for (let j = 0; j < block.ny; j++, column++) {
        const first = this.firstLink[column];
        let end = first;
        for (let b = 0; b < placed.length; b++)
          if (placed[b].top === block.z)
            end = this.linkTo(placed[b], b, block.x + i * block.dx, block.y + j * block.dy, block, end);
        let area = 0;
        for (let link = first; link < end; link++) area += this.linkShare[link];
        for (let link = first; link < end; link++) this.linkShare[link] /= area;
        this.firstLink[column + 1] = end;
      }
    return column;
  }

  /** Adds a link, holding the area of contact, for each column of `under` that a box at (x, y) touches. */
  private linkTo(under: Block, index: number, x: number, y: number, { dx, dy }: Block, link: number): number {
    const firstJ = Math.max(0, ((y - under.y) / under.dy) | 0);
    for (let i = Math.max(0, ((x - under.x) / under.dx) | 0); i < under.nx; i++) {
      const along = overlap(x, x + dx, under.x + i * under.dx, under.x + (i + 1) * under.dx);
      if (along === 0) break;
      for (let j = firstJ; j < under.ny; j++) {
        const across = overlap(y, y + dy, under.y + j * under.dy, under.y + (j + 1) * under.dy);
        if (across === 0) break;
        this.makeRoomForLinks(link + 1);
        this.linkColumn[link] = this.firstColumn[index] + i * under.ny + j;
        this.linkShare[link++] = along * across;
      }
    }
    return link;
  }

  private makeRoom(columns: number): void {
    if (columns <= this.spareKg.length) return;
    this.spareKg = withRoom(this.spareKg, columns);
    this.extraKg = withRoom(this.extraKg, columns);
    this.firstLink = withRoom(this.firstLink, this.spareKg.length + 1);
  }

  private makeRoomForLinks(links: number): void {
    if (links <= this.linkColumn.length) return;
    this.linkColumn = withRoom(this.linkColumn, links);
    this.linkShare = withRoom(this.linkShare, links);
  }
}
