package hoare.server.playground;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.cfg.EnumFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.ser.std.ToStringSerializer;
import com.fasterxml.jackson.databind.ser.std.ToStringSerializerBase;
import com.fasterxml.jackson.datatype.jdk8.Jdk8Module;
import hoare.semantics.Value;
import java.io.IOException;
import java.math.BigInteger;
import java.util.Optional;

/** The form in which questions and answers travel. The page's {@code answers.d.ts} mirrors it. */
final class Json {
  private static final int LONGEST_VALUE = 2_000;

  private static final ObjectMapper MAPPER =
      JsonMapper.builder()
          .addModule(new Jdk8Module())
          .addModule(
              new SimpleModule()
                  .addSerializer(Value.class, new ValueAsText())
                  // JavaScript would round a large number.
                  .addSerializer(BigInteger.class, ToStringSerializer.instance))
          .enable(EnumFeature.WRITE_ENUMS_TO_LOWERCASE)
          .withConfigOverride(
              String.class, text -> text.setSetterInfo(JsonSetter.Value.forValueNulls(Nulls.FAIL)))
          .build();

  private Json() {}

  private static final class ValueAsText extends ToStringSerializerBase {
    private static final long serialVersionUID = 1;

    ValueAsText() {
      super(Value.class);
    }

    @Override
    public String valueToString(Object value) {
      return shortened(value.toString());
    }
  }

  /** A run can make numbers that would fill many screens. */
  static String shortened(String text) {
    return text.length() <= LONGEST_VALUE ? text : text.substring(0, LONGEST_VALUE) + "…";
  }

  static Optional<Question> question(byte[] body) {
    try {
      return Optional.ofNullable(MAPPER.readValue(body, Question.class));
    } catch (IOException malformed) {
      return Optional.empty();
    }
  }

  static byte[] write(Object answer) throws JsonProcessingException {
    return MAPPER.writeValueAsBytes(answer);
  }
}
