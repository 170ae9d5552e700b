package dev.mellin.special.input;

import ch.obermuhlner.math.big.BigComplex;
import ch.obermuhlner.math.big.BigFloat;
import ch.obermuhlner.math.big.BigRational;
import dev.mellin.special.exact.Rational;
import dev.mellin.special.exact.Scalar;
import dev.mellin.special.functions.Scaled;
import dev.mellin.value.MellinException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apfloat.Apcomplex;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatMath;
import org.apfloat.Aprational;
import org.jspecify.annotations.Nullable;

/** Reads the numbers that the public API takes, exactly. */
public final class Inputs {
  private static final String DECIMAL =
      "((?:\\d++\\.?\\d*+|\\.\\d++)(?:(?:[eE]|\\*\\^)[+-]?\\d++)?)";

  /** One signed term: a decimal, a fraction, or either times I; or I alone, or over a decimal. */
  private static final Pattern TERM =
      Pattern.compile(
          "\\s*([+-]?)\\s*(?:"
              + DECIMAL
              + "(?:\\s*/\\s*"
              + DECIMAL
              + ")?(\\s*\\*?\\s*[Ii])?|([Ii]))"
              + "(?:\\s*/\\s*"
              + DECIMAL
              + ")?\\s*");

  private static volatile Function<Object, @Nullable Scalar> opener = number -> null;

  private Inputs() {}

  /** Learns how to open the public exact type, which so need not show its scalar to everyone. */
  public static void register(Function<Object, @Nullable Scalar> open) {
    opener = open;
  }

  public static Scalar scalar(Object number) {
    Objects.requireNonNull(number, "a number is null");
    Scalar known = number instanceof Scalar scalar ? scalar : opener.apply(number);
    if (known != null) {
      return known;
    }
    if (number instanceof CharSequence text) {
      return parse(text.toString());
    }
    if (number instanceof Integer
        || number instanceof Long
        || number instanceof Short
        || number instanceof Byte) {
      return Scalar.of(((Number) number).longValue());
    }
    if (number instanceof BigInteger n) {
      return Scalar.of(Rational.of(n));
    }
    if (number instanceof BigDecimal x) {
      return scalar(x.unscaledValue()).multiply(Scalar.of(10).pow(-(long) x.scale()));
    }
    if (number instanceof BigRational x) {
      return scalar(x.getNumerator()).divide(scalar(x.getDenominator()));
    }
    if (number instanceof BigComplex z) {
      return scalar(z.re).add(scalar(z.im).multiply(Scalar.I));
    }
    if (number instanceof BigFloat x) {
      if (x.isNaN() || x.isInfinity()) {
        throw MellinException.syntax("the BigFloat " + x + " is not a finite number");
      }
      return scalar(x.toBigDecimal());
    }
    if (number instanceof Apcomplex z) {
      return apfloat(z.real()).add(apfloat(z.imag()).multiply(Scalar.I));
    }
    if (number instanceof Double || number instanceof Float) {
      throw MellinException.syntax(
          "the binary number "
              + number
              + " may not be the decimal it looks like: pass the string \""
              + number
              + "\", or new BigDecimal(x) for its exact binary value");
    }
    throw MellinException.syntax(
        "a " + number.getClass().getName() + " is not a number that Mellin takes");
  }

  /** Takes the significant digits as they stand, in any radix. */
  private static Scalar apfloat(Apfloat x) {
    if (x instanceof Aprational q) {
      return scalar(q.numerator().toBigInteger()).divide(scalar(q.denominator().toBigInteger()));
    }
    if (x.signum() == 0) {
      return Scalar.ZERO;
    }
    long places = x.size() - x.scale();
    BigInteger digits = ApfloatMath.scale(x, places).truncate().toBigInteger();
    return scalar(digits).multiply(Scalar.of(x.radix()).pow(-places));
  }

  private static Scalar parse(String text) {
    // Each pasted character gives way to one other, so that columns stay as they are.
    Matcher term = TERM.matcher(text.replace('−', '-').replace('×', '*').replaceAll("\\h", " "));
    Scalar sum = Scalar.ZERO;
    int at = 0;
    do {
      if (!term.region(at, text.length()).lookingAt() || (at > 0 && term.group(1).isEmpty())) {
        throw MellinException.syntax(
            "cannot read \""
                + text
                + "\" as a number, at column "
                + (at + 1)
                + "; the forms are 3, -0.25, 1e-9, 1/3 and 2+3/4*I");
      }
      Scalar value = term.group(2) == null ? Scalar.ONE : decimal(term.group(2));
      for (int divisor : new int[] {3, 6}) {
        value = term.group(divisor) == null ? value : value.divide(decimal(term.group(divisor)));
      }
      value = term.group(4) == null && term.group(5) == null ? value : value.multiply(Scalar.I);
      sum = term.group(1).equals("-") ? sum.subtract(value) : sum.add(value);
      at = term.end();
    } while (at < text.length());
    return sum;
  }

  private static Scalar decimal(String text) {
    String[] parts = text.split("[eE]|\\*\\^", -1);
    Scalar mantissa = scalar(new BigDecimal(parts[0]));
    return parts.length == 1
        ? mantissa
        : mantissa.multiply(Scalar.of(10).pow(scalar(new BigInteger(parts[1]))));
  }

  public static List<Scalar> scalars(List<?> numbers) {
    return Objects.requireNonNull(numbers, "a list of parameters is null").stream()
        .map(Inputs::scalar)
        .toList();
  }

  public static List<Scaled> pairs(List<? extends List<?>> pairs) {
    return Objects.requireNonNull(pairs, "a list of parameters is null").stream()
        .map(Inputs::pair)
        .toList();
  }

  private static Scaled pair(List<?> pair) {
    if (pair.size() != 2) {
      throw MellinException.syntax(
          "a parameter with its scale is a list of two numbers, not " + pair);
    }
    return new Scaled(scalar(pair.get(0)), scalar(pair.get(1)));
  }
}
