package io.roundwise.internal.input.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Utf8;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Serializable;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CodingErrorAction;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.io.input.ReaderInputStream;

/**
 * A file's character encoding.
 *
 * @param guessed whether nothing has confirmed it: no option, no byte-order mark, no accented text
 */
public record Encoding(String charsetName, boolean guessed) implements Serializable {
  public static final Encoding UTF8 = new Encoding("UTF-8", /* guessed= */ false);
  public static final Encoding ASSUMED_UTF8 = new Encoding("UTF-8", /* guessed= */ true);
  public static final Encoding ASSUMED_LEGACY = new Encoding("windows-1252", /* guessed= */ true);

  /** Stands for bytes that a transcoded file cannot have. It is no character in Unicode. */
  private static final String UNDECODABLE = "\uFFFF";

  /** Recognises UTF-16 and UTF-32 by a byte-order mark, and UTF-16 also by its zero bytes. */
  public static Encoding detect(byte[] head) {
    String start = new String(head, ISO_8859_1);
    String name =
        Stream.of(
                Map.entry("\u00ef\u00bb\u00bf.*", "UTF-8"),
                Map.entry("\u00ff\u00fe\0\0.*", "UTF-32LE"),
                Map.entry("\0\0\u00fe\u00ff.*", "UTF-32BE"),
                Map.entry("(\u00ff\u00fe|([\\s -~]\0){4}).*", "UTF-16LE"),
                Map.entry("(\u00fe\u00ff|(\0[\\s -~]){4}).*", "UTF-16BE"))
            .filter(mark -> start.matches("(?s)" + mark.getKey()))
            .map(Map.Entry::getValue)
            .findFirst()
            .orElse("");
    return name.isEmpty() ? ASSUMED_UTF8 : new Encoding(name, /* guessed= */ false);
  }

  /** Tells whether lines and separators can be found in the raw bytes. Otherwise all is decoded. */
  public boolean isReadInPlace() {
    return charsetName.equals("UTF-8")
        || charsetName.startsWith("windows-125")
        || charsetName.startsWith("ISO-8859-")
        || charsetName.equals("US-ASCII");
  }

  /** Returns the text as {@link Lines} can read it. */
  public InputStream forLines(InputStream in) throws IOException {
    if (isReadInPlace()) {
      return in;
    }
    CharsetDecoder decoder = lenientDecoder();
    return ReaderInputStream.builder()
        .setReader(new InputStreamReader(in, decoder))
        .setCharset(UTF_8)
        .get();
  }

  /** Returns a field of a line, one that is not all ASCII, as UTF-8. */
  public byte[] toUtf8(byte[] line, int from, int to) {
    boolean wellFormed = Utf8.isWellFormed(line, from, to - from);
    if (charsetName.equals("UTF-8")) {
      if (!wellFormed) {
        throw guessed
            ? new RereadException(RereadException.Reason.LEGACY_ENCODING)
            : notThisEncoding();
      }
      return Arrays.copyOfRange(line, from, to);
    }
    if (guessed && wellFormed) {
      throw new BadLineException(
          "this line is UTF-8 but others are not; say which is right with --encoding");
    }
    String text = decode(line, from, to);
    if (text.contains(UNDECODABLE) || (isReadInPlace() && text.contains("\uFFFD"))) {
      throw notThisEncoding();
    }
    return text.getBytes(UTF_8);
  }

  /** Returns a field of a line as text, for a message or a header. */
  public String decode(byte[] line, int from, int to) {
    return new String(line, from, to - from, ofLines());
  }

  /** Returns text as it would stand in a line. */
  public byte[] encode(String text) {
    return text.getBytes(ofLines());
  }

  public Spaces spaces() {
    return ofLines().equals(UTF_8) ? Spaces.IN_UTF8 : Spaces.IN_SINGLE_BYTES;
  }

  private Charset ofLines() {
    return charsetName.equals("UTF-8") || !isReadInPlace() ? UTF_8 : Charset.forName(charsetName);
  }

  private CharsetDecoder lenientDecoder() {
    return Charset.forName(charsetName)
        .newDecoder()
        .onMalformedInput(CodingErrorAction.REPLACE)
        .onUnmappableCharacter(CodingErrorAction.REPLACE)
        .replaceWith(UNDECODABLE);
  }

  private BadLineException notThisEncoding() {
    return new BadLineException(
        "the text is not " + charsetName + "; name its encoding with --encoding");
  }
}
