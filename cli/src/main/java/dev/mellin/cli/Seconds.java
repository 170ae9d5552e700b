package dev.mellin.cli;

import java.math.BigDecimal;
import java.time.Duration;
import picocli.CommandLine.ITypeConverter;

/** Reads a positive time, and keeps it between a nanosecond and three centuries. */
final class Seconds implements ITypeConverter<Duration> {
  @Override
  public Duration convert(String text) {
    BigDecimal seconds = new BigDecimal(text);
    if (seconds.signum() <= 0) {
      throw new NumberFormatException(text);
    }
    return Duration.ofNanos(Math.max(1, Math.round(seconds.doubleValue() * 1e9)));
  }
}
