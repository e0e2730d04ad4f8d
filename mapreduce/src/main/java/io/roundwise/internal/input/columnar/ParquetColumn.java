package io.roundwise.internal.input.columnar;

import io.roundwise.internal.input.text.BadLineException;
import java.io.IOException;
import java.nio.ByteBuffer;
import org.apache.parquet.format.DataPageHeader;
import org.apache.parquet.format.DataPageHeaderV2;
import org.apache.parquet.format.Encoding;

/** Puts the rows of one column together from the levels and values of its pages. */
final class ParquetColumn {
  private final ParquetSchema.Leaf leaf;
  private final ParquetPages pages;
  private final ParquetDecoders decoders;
  private ParquetDecoders.Decoder values = (out, count) -> {};
  private Levels repetitions = Levels.zeros();
  private Levels definitions = Levels.zeros();
  private int leftInPage;
  private long leftInChunk;

  ParquetColumn(ParquetSchema.Leaf leaf, ParquetPages pages) {
    this.leaf = leaf;
    this.pages = pages;
    this.decoders = new ParquetDecoders(leaf.element());
    this.leftInChunk = pages.values();
  }

  boolean isAtEnd() {
    return leftInPage == 0 && leftInChunk == 0;
  }

  void fill(Cells out, int rows) throws IOException {
    if (!out.isList()) {
      for (int left = rows; left > 0; ) {
        left -= addRun(out, left);
      }
      return;
    }
    for (int row = 0; row < rows; row++) {
      // A row starts at a repetition level of 0, and its further items follow at 1.
      requirePage(out);
      repetitions.skip(addRun(out, 1));
      while (rowGoesOn(out)) {
        repetitions.skip(addRun(out, repetitions.run()));
      }
      out.endList();
    }
  }

  private boolean rowGoesOn(Cells out) throws IOException {
    if (isAtEnd()) {
      return false;
    }
    requirePage(out);
    return repetitions.value() > 0;
  }

  /** Adds values that are all present or all missing, and returns how many levels they took. */
  private int addRun(Cells out, int most) throws IOException {
    requirePage(out);
    int count = Math.min(Math.min(most, leftInPage), definitions.run());
    int level = definitions.value();
    if (level > leaf.presentAt()) {
      throw new IOException("a level is too high");
    } else if (level == leaf.presentAt()) {
      values.add(out, count);
    }
    for (int i = 0; i < count && level < leaf.presentAt() && level >= leaf.itemAt(); i++) {
      out.addNull();
    }
    definitions.skip(count);
    leftInPage -= count;
    return count;
  }

  private void requirePage(Cells out) throws IOException {
    while (leftInPage == 0) {
      if (leftInChunk <= 0) {
        throw new IOException("a column has fewer rows than its group");
      }
      ParquetPages.Page page = pages.next();
      switch (page.header().type) {
        case DICTIONARY_PAGE ->
            decoders.readDictionary(
                page.bytes(), page.header().dictionary_page_header.num_values, out.binaryIsHex());
        case DATA_PAGE -> start(page.header().data_page_header, page.bytes());
        case DATA_PAGE_V2 -> start(page.header().data_page_header_v2, page.bytes());
        case INDEX_PAGE -> {}
      }
      if (leftInPage < 0) {
        throw new IOException("a page has an impossible size");
      }
      leftInChunk -= leftInPage;
    }
  }

  private void start(DataPageHeader header, ByteBuffer bytes) throws IOException {
    repetitions = levels(header.repetition_level_encoding, bytes, Math.min(1, leaf.itemAt()));
    definitions = levels(header.definition_level_encoding, bytes, leaf.presentAt());
    values = decoders.open(header.encoding, bytes, header.num_values);
    leftInPage = header.num_values;
  }

  private void start(DataPageHeaderV2 header, ByteBuffer bytes) throws IOException {
    repetitions =
        Levels.upTo(Math.min(1, leaf.itemAt()), take(bytes, header.repetition_levels_byte_length));
    definitions = Levels.upTo(leaf.presentAt(), take(bytes, header.definition_levels_byte_length));
    values = decoders.open(header.encoding, bytes, header.num_values);
    leftInPage = header.num_values;
  }

  private static Levels levels(Encoding encoding, ByteBuffer bytes, int highest) {
    if (highest > 0 && encoding != Encoding.RLE) {
      throw new BadLineException(
          "the Parquet file has levels in the obsolete encoding BIT_PACKED; save it again");
    }
    return highest == 0 ? Levels.zeros() : Levels.upTo(highest, take(bytes, bytes.getInt()));
  }

  private static ByteBuffer take(ByteBuffer bytes, int length) {
    ByteBuffer taken = bytes.slice().limit(length);
    bytes.position(bytes.position() + length);
    return taken;
  }
}
