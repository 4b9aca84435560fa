package io.sinker.portfolio;

import io.sinker.functions.DateOrder;
import io.sinker.functions.DecimalMark;
import java.nio.charset.Charset;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What the user says about a book's files, where they do not say it themselves.
 *
 * @param encoding of text files that have no byte-order mark; null to tell it from their bytes
 * @param ignoredColumns columns to pass over, though their names are known or nearly so
 * @param threads with more than one, text is parsed on one while another stores its cells
 */
public record ReadOptions(
    DateOrder dateOrder,
    DecimalMark decimalMark,
    @Nullable Charset encoding,
    Set<String> ignoredColumns,
    int threads) {

  public ReadOptions {
    ignoredColumns =
        ignoredColumns.stream().map(Heading::letters).collect(Collectors.toUnmodifiableSet());
  }
}
