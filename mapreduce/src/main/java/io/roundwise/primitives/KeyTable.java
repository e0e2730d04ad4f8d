package io.roundwise.primitives;

import io.roundwise.mpc.Combiner;
import io.roundwise.mpc.Randomness;
import io.roundwise.mpc.RecordType;
import io.roundwise.mpc.Records;
import io.roundwise.mpc.Row;
import io.roundwise.mpc.RowBuilder;
import io.roundwise.mpc.Sink;
import it.unimi.dsi.fastutil.HashCommon;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** A hash table that holds one record per key, where the key is a record's first components. */
public final class KeyTable<T> implements Combiner<T> {
  private static final Randomness HASH = new Randomness(1);

  /** How sparse an index by the key itself may be. */
  private static final int PLACES_PER_WORD = 8;

  private final int keyFields;
  private final @Nullable Merge<T> merge;
  private final RowBuilder<T> merged;
  private Records<T> records;

  /** Records that a merge has replaced with one of another size, and their words. */
  private final BitSet replaced = new BitSet();

  private int replacedWords;

  /** Per slot, 32 bits of the key's hash above its record's index plus one; 0 if empty. */
  private long[] slots;

  /** In place of the slots of an index: each key's record plus one, or 0. */
  private int @Nullable [] byKey;

  /** Without a merge, the first record of a key stands for all. */
  public KeyTable(RecordType<T> type, int keyFields, @Nullable Merge<T> merge) {
    this(new Records<>(type), keyFields, merge);
  }

  private KeyTable(Records<T> records, int keyFields, @Nullable Merge<T> merge) {
    this.keyFields = keyFields;
    this.merge = merge;
    this.records = records;
    this.merged = records.type().newRow();
    this.slots = new long[16];
  }

  /** Indexes records where they are, for {@link #find} alone. */
  static <T> KeyTable<T> indexOf(Records<T> records, int keyFields) {
    KeyTable<T> table = new KeyTable<>(records, keyFields, null);
    if (!table.placeDirectly()) {
      table.placeAll();
    }
    return table;
  }

  /** Returns the record whose key is a range of a row's words, or null. */
  public @Nullable Row<T> find(Row<?> key, int from, int to) {
    if (byKey != null) {
      long id = key.word(from);
      return id < 0 || id >= byKey.length || byKey[(int) id] == 0
          ? null
          : records.row(byKey[(int) id] - 1);
    }
    int index = indexOf(key, from, to, (int) HASH.hash(key, from, to));
    return index < 0 ? null : records.row(index);
  }

  @Override
  public void add(Row<T> row) {
    int keyWords = row.words(keyFields);
    long hash = HASH.hash(row, 0, keyWords);
    int index = indexOf(row, 0, keyWords, (int) hash);
    if (index < 0) {
      append(row, hash);
    } else if (merge instanceof Merge.Counts) {
      records.setWord(index, keyWords, records.word(index, keyWords) + row.word(keyWords));
    } else if (merge instanceof Least<T> least) {
      keepLeast(index, row, hash, least.counts());
    } else if (merge != null) {
      replace(index, merged.set(merge.apply(records.get(index), row.get())), hash);
    }
  }

  private void keepLeast(int index, Row<T> row, long hash, boolean counts) {
    long sum = counts ? records.word(index, 1) + row.word(1) : 0;
    if (counts) {
      records.setWord(index, 1, row.word(1));
    }
    int kept = row.compareWith(records.row(index)) < 0 ? replace(index, row, hash) : index;
    if (counts) {
      records.setWord(kept, 1, sum);
    }
  }

  /** Returns where the record is now. */
  private int replace(int index, Row<T> row, long hash) {
    if (row.words() == records.row(index).words()) {
      records.set(index, row);
      return index;
    }
    replaced.set(index);
    replacedWords += records.row(index).words();
    append(row, hash);
    if (replacedWords > words()) {
      compact();
    }
    return records.size() - 1;
  }

  @Override
  public long words() {
    return (long) records.words() - replacedWords;
  }

  @Override
  public void flush(Sink<T> out) {
    out.addAll(records());
    records.clear();
    Arrays.fill(slots, 0);
  }

  /** Returns the records, after which the table is of no further use. */
  public Records<T> records() {
    if (replacedWords > 0) {
      compact();
    }
    return records;
  }

  private void append(Row<T> row, long hash) {
    records.add(row);
    place((hash << 32) | records.size());
    if (records.size() > slots.length / 4 * 3) {
      long[] old = slots;
      slots = new long[2 * old.length];
      Arrays.stream(old).filter(entry -> entry != 0).forEach(this::place);
    }
  }

  private void compact() {
    Records<T> all = records;
    records = new Records<>(all.type());
    for (int i = replaced.nextClearBit(0); i < all.size(); i = replaced.nextClearBit(i + 1)) {
      records.add(all.row(i));
    }
    replaced.clear();
    replacedWords = 0;
    slots = new long[HashCommon.arraySize(2 * records.size() + 8, 0.75f)];
    placeAll();
  }

  /** Indexes by the key itself, if that is one number in a small range. */
  private boolean placeDirectly() {
    long bits = keyFields == 1 && records.type().fieldType(0) == long.class ? 0 : -1;
    for (int i = 0; i < records.size(); i++) {
      bits |= records.word(i, 0);
    }
    if (bits < 0 || bits >= Math.min(1 << 30, (long) PLACES_PER_WORD * records.words())) {
      return false;
    }
    byKey = new int[(int) bits + 1];
    for (int i = records.size() - 1; i >= 0; i--) {
      byKey[(int) records.word(i, 0)] = i + 1;
    }
    return true;
  }

  private void placeAll() {
    slots = new long[Math.max(slots.length, HashCommon.arraySize(records.size() + 1, 0.75f))];
    for (int i = 0; i < records.size(); i++) {
      Row<T> row = records.row(i);
      place((HASH.hash(row, 0, row.words(keyFields)) << 32) | (i + 1));
    }
  }

  private int indexOf(Row<?> key, int from, int to, int hash) {
    for (int slot = hash & (slots.length - 1);
        slots[slot] != 0;
        slot = (slot + 1) & (slots.length - 1)) {
      int index = (int) slots[slot] - 1;
      if ((int) (slots[slot] >> 32) == hash
          && hasKey(records, index, key, from, to)
          && (replacedWords == 0 || !replaced.get(index))) {
        return index;
      }
    }
    return -1;
  }

  static boolean hasKey(Records<?> records, int index, Row<?> key, int from, int to) {
    // Lengths come before contents, so this never reads past a shorter key.
    for (int i = from; i < to; i++) {
      if (records.word(index, i - from) != key.word(i)) {
        return false;
      }
    }
    return true;
  }

  private void place(long entry) {
    int slot = (int) (entry >> 32) & (slots.length - 1);
    while (slots[slot] != 0) {
      slot = (slot + 1) & (slots.length - 1);
    }
    slots[slot] = entry;
  }
}
