package dev.mellin.cli;

import java.math.BigInteger;
import picocli.CommandLine.ITypeConverter;

/** Reads a positive whole number. One that is too large for an int becomes the largest. */
final class Count implements ITypeConverter<Integer> {
  private static final int MAX_THREADS = 256;

  @Override
  public Integer convert(String text) {
    BigInteger count = new BigInteger(text);
    if (count.signum() <= 0) {
      throw new NumberFormatException(text);
    }
    return count.bitLength() < Integer.SIZE ? count.intValue() : Integer.MAX_VALUE;
  }

  /** Reads a number of threads, of which more than some hundreds only waste memory. */
  static final class Threads implements ITypeConverter<Integer> {
    static int oneForEachCore() {
      return Math.min(MAX_THREADS, Runtime.getRuntime().availableProcessors());
    }

    @Override
    public Integer convert(String text) {
      return Math.min(MAX_THREADS, new Count().convert(text));
    }
  }
}
