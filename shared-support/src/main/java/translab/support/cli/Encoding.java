package translab.support.cli;

import static java.nio.charset.CodingErrorAction.REPLACE;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.apache.commons.io.ByteOrderMark.UTF_16BE;
import static org.apache.commons.io.ByteOrderMark.UTF_16LE;
import static org.apache.commons.io.ByteOrderMark.UTF_32BE;
import static org.apache.commons.io.ByteOrderMark.UTF_32LE;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.SequenceInputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import org.apache.commons.io.ByteOrderMark;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.input.BOMInputStream;
import translab.support.source.Characters;
import translab.support.source.SourceText;
import translab.support.tool.Tool;

/**
 * Text is UTF-8, or what a byte-order mark says. Other bytes become {@link Characters#NOT_UTF_8}.
 */
public final class Encoding {
  private Encoding() {}

  /** A file as the tool takes it. A binary file has one character for each byte. */
  public static SourceText source(Tool tool, String name, byte[] bytes) {
    return tool.readsBinary()
        ? new SourceText(name, new String(bytes, ISO_8859_1))
        : source(name, bytes);
  }

  public static SourceText source(String name, byte[] bytes) {
    try {
      return SourceText.asSaved(
          name, IOUtils.toString(reader(bytes, InputStream.nullInputStream())));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Only {@code start} is searched for a mark, so this never waits for what is not yet typed. */
  static Reader reader(byte[] start, InputStream rest) throws IOException {
    BOMInputStream text =
        BOMInputStream.builder()
            .setInputStream(new ByteArrayInputStream(start))
            .setByteOrderMarks(ByteOrderMark.UTF_8, UTF_16LE, UTF_16BE, UTF_32LE, UTF_32BE)
            .get();
    Charset charset = text.hasBOM() ? Charset.forName(text.getBOMCharsetName()) : UTF_8;
    return new InputStreamReader(
        new SequenceInputStream(text, rest),
        charset.newDecoder().onMalformedInput(REPLACE).replaceWith(Characters.NOT_UTF_8 + ""));
  }
}
