import type { Block } from './blocks.tsx';

/** Fills pages in order. There is always at least one. */
export function paginate(blocks: readonly Block[], pageHeight: number): Block[][] {
  const pages: Block[][] = [[]];
  let used = 0;
  blocks.forEach((block, index) => {
    let heading = block.heading === blocks[index - 1]?.heading ? undefined : block.heading;
    if (used > 0 && (block.startsPage || used + (heading?.height ?? 0) + block.height > pageHeight)) {
      pages.push([]);
      [used, heading] = [0, block.heading];
    }
    pages[pages.length - 1].push(...(heading ? [heading, block] : [block]));
    used += (heading?.height ?? 0) + block.height;
  });
  return pages;
}
