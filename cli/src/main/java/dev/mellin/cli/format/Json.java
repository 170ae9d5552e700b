package dev.mellin.cli.format;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A JSON object whose members keep their order. A double that is not finite becomes null. */
public final class Json {
  private static final JsonFactory FACTORY = new JsonFactory();

  private final Map<String, @Nullable Object> members = new LinkedHashMap<>();

  /** A number that is written just so. */
  public record Numeral(String text) {}

  /** Returns the object with one member for each item. */
  public static <T> Json of(
      List<T> items, Function<T, String> name, Function<T, @Nullable Object> value) {
    Json json = new Json();
    items.forEach(item -> json.with(name.apply(item), value.apply(item)));
    return json;
  }

  /** Adds a string, number, truth value, list, object or null. */
  public Json with(String name, @Nullable Object value) {
    members.put(name, value);
    return this;
  }

  /** Returns the object as one line, with its end. */
  public String line() {
    StringWriter line = new StringWriter();
    try (JsonGenerator out = FACTORY.createGenerator(line)) {
      write(out, this);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return line + "\n";
  }

  private static void write(JsonGenerator out, @Nullable Object value) throws IOException {
    if (value instanceof Json object) {
      out.writeStartObject();
      for (Map.Entry<String, @Nullable Object> member : object.members.entrySet()) {
        out.writeFieldName(member.getKey());
        write(out, member.getValue());
      }
      out.writeEndObject();
    } else if (value instanceof List<?> items) {
      out.writeStartArray();
      for (Object item : items) {
        write(out, item);
      }
      out.writeEndArray();
    } else if (value instanceof Numeral number) {
      out.writeNumber(number.text);
    } else if (value instanceof BigDecimal number) {
      out.writeNumber(Numerals.full(number));
    } else if (value instanceof Double number) {
      write(out, Double.isFinite(number) ? BigDecimal.valueOf(number) : null);
    } else {
      out.writeObject(value);
    }
  }
}
