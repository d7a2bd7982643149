/** Items 0, 1, … grouped by key: those with key c are order[start[c]] up to, but without, order[start[c + 1]]. */
export interface Buckets {
  start: Int32Array;
  order: Int32Array;
}

/** A stable counting sort. Items with a negative key are left out. */
export function bucket(keys: ArrayLike<number>, keyCount: number): Buckets {
  const start = bucketStarts(keys, keyCount);
  const next = start.slice();
  const order = new Int32Array(start[keyCount]);
  for (let k = 0; k < keys.length; k++) if (keys[k] >= 0) order[next[keys[k]]++] = k;
  return {start, order};
}

export function bucketStarts(keys: ArrayLike<number>, keyCount: number): Int32Array {
  const start = new Int32Array(keyCount + 1);
  for (let k = 0; k < keys.length; k++) if (keys[k] >= 0) start[keys[k] + 1]++;
  for (let c = 0; c < keyCount; c++) start[c + 1] += start[c];
  return start;
}
