package io.roundwise.internal.shared;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.Arrays;

/**
 * Numbers 64-bit vertex ids 0, 1, 2, ... as they turn up, in memory proportional to their count.
 */
public final class VertexIndex {

  private final Long2IntOpenHashMap sparse = new Long2IntOpenHashMap();

  /** The number plus one of each id below the array's length, or 0. */
  private int[] dense = new int[0];

  private long[] ids = new long[16];
  private int size;
  private long largestId;

  public VertexIndex() {
    sparse.defaultReturnValue(-1);
  }

  /** Returns the id's number, which is new if it equals the size before this call. */
  public int add(long id) {
    int index = find(id);
    return index >= 0 ? index : insert(id);
  }

  /** Returns the id's number, or -1. */
  public int find(long id) {
    return id >= 0 && id < dense.length ? dense[(int) id] - 1 : sparse.get(id);
  }

  public boolean holds(long id) {
    return find(id) >= 0;
  }

  public long id(int index) {
    return ids[index];
  }

  public int size() {
    return size;
  }

  private int insert(long id) {
    largestId = Math.max(largestId, id);
    if (size == ids.length) {
      ids = Arrays.copyOf(ids, size + size / 2);
      long affordable = DenseIds.affordable(size);
      if (largestId >= dense.length && largestId < affordable) {
        dense = new int[(int) Math.min(affordable, 2 * largestId + 1)];
        sparse.clear();
        sparse.trim();
        for (int index = 0; index < size; index++) {
          put(ids[index], index);
        }
      }
    }
    ids[size] = id;
    put(id, size);
    return size++;
  }

  private void put(long id, int index) {
    if (id >= 0 && id < dense.length) {
      dense[(int) id] = index + 1;
    } else {
      sparse.put(id, index);
    }
  }
}
