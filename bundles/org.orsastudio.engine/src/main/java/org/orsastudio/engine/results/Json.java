package org.orsastudio.engine.results;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.orsastudio.diagnostics.Diagnostic;
import org.orsastudio.diagnostics.Location;

/** Builds and prints JSON in which a value that does not exist is {@code null}, never NaN. */
public final class Json {

  private static final Gson GSON = new GsonBuilder().serializeNulls().disableHtmlEscaping().create();

  private Json() {
  }

  /** An object from alternating keys and values. A value may be optional, an enum, a list, a map or JSON. */
  public static JsonObject object(Object... keysAndValues) {
    JsonObject object = new JsonObject();
    for (int index = 0; index < keysAndValues.length; index += 2) {
      object.add((String) keysAndValues[index], element(keysAndValues[index + 1]));
    }
    return object;
  }

  public static JsonObject of(Map<String, ?> members) {
    return element(members).getAsJsonObject();
  }

  public static JsonObject of(Diagnostic diagnostic) {
    JsonObject object = of(diagnostic.location());
    object.add("severity", element(diagnostic.severity()));
    object.addProperty("message", diagnostic.message());
    return object;
  }

  public static JsonObject of(Location location) {
    return object(
        "file", location.file(), "line", Math.max(1, location.line()), "column", Math.max(1, location.column()));
  }

  private static JsonElement element(Object value) {
    if (value instanceof JsonElement element) {
      return element;
    } else if (value instanceof Optional<?> optional) {
      return optional.map(Json::element).orElse(JsonNull.INSTANCE);
    } else if (value instanceof OptionalDouble optional) {
      return element(optional.orElse(Double.NaN));
    } else if (value instanceof OptionalInt optional) {
      return optional.isPresent() ? element(optional.getAsInt()) : JsonNull.INSTANCE;
    } else if (value instanceof Number number) {
      return Double.isFinite(number.doubleValue()) ? new JsonPrimitive(number) : JsonNull.INSTANCE;
    } else if (value instanceof Boolean flag) {
      return new JsonPrimitive(flag);
    } else if (value instanceof Enum<?> constant) {
      return new JsonPrimitive(constant.name().toLowerCase(Locale.ROOT).replace('_', ' '));
    } else if (value instanceof Diagnostic diagnostic) {
      return of(diagnostic);
    } else if (value instanceof Location location) {
      return of(location);
    } else if (value instanceof List<?> list) {
      JsonArray array = new JsonArray();
      list.forEach(item -> array.add(element(item)));
      return array;
    } else if (value instanceof Map<?, ?> map) {
      JsonObject object = new JsonObject();
      map.forEach((key, item) -> object.add(key.toString(), element(item)));
      return object;
    }
    return new JsonPrimitive(value.toString());
  }

  /** One member a line and one array element a line, so that runs can be compared with line tools. */
  public static String print(JsonObject object) {
    StringJoiner members = new StringJoiner(",\n", "{\n", "\n}\n");
    object.entrySet().forEach(member -> {
      String value = member.getValue() instanceof JsonArray array && !array.isEmpty()
          ? array.asList().stream().map(GSON::toJson).collect(Collectors.joining(",\n    ", "[\n    ", "\n  ]"))
          : GSON.toJson(member.getValue());
      members.add("  " + GSON.toJson(member.getKey()) + ": " + value);
    });
    return members.toString();
  }
}
