package dev.jyew.expander;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import dev.jyew.expander.javac.CompilerSettings;
import dev.jyew.expander.javac.Javac;
import dev.jyew.expander.report.Failure;
import dev.jyew.format.Codec;
import dev.jyew.format.Json;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Codecs of annotated records, beans and Lombok's classes, against real Jackson 2 and 3. */
class JacksonAnnotationsTest {
    /** Each case is a type called T, a value, and perhaps the JSON that release 0.1.0 stored for that value. */
    private static final String CASES = """
        record T(String name, @JsonIgnore String secret) {}
        new T("a", "b")
        {'name':'a','secret':'b'}

        @JsonIgnoreProperties(value = {"secret"}, ignoreUnknown = true) record T(String name, String secret) {}
        new T("a", "b")
        {'name':'a','secret':'b'}

        @JsonInclude(JsonInclude.Include.NON_NULL) record T(String a, String b, @JsonInclude(JsonInclude.Include.ALWAYS) String c) {}
        new T(null, "", null)
        {'a':null,'b':'','c':null}

        @JsonInclude(JsonInclude.Include.NON_EMPTY) record T(String a, List<String> b, Optional<String> c, int[] d, Integer e) {}
        new T("", List.of(), Optional.empty(), new int[0], 0)

        record T(@JsonInclude(JsonInclude.Include.NON_ABSENT) Optional<String> a, @JsonInclude(JsonInclude.Include.NON_DEFAULT) Integer b) {}
        new T(Optional.empty(), 0)

        @JsonNaming(PropertyNamingStrategies.SnakeCaseStrategy.class) record T(String firstName, int theURLPath, int line2Text, @JsonProperty("ID") int ownName) {}
        new T("a", 1, 2, 3)
        {'firstName':'a','theURLPath':1,'line2Text':2,'ID':3}

        @JsonNaming(PropertyNamingStrategies.KebabCaseStrategy.class) record T(String firstName, int theURLPath, int line2Text) {}
        new T("a", 1, 2)

        @JsonNaming(PropertyNamingStrategies.UpperCamelCaseStrategy.class) record T(String firstName) {}
        new T("a")

        record Isbn(@JsonValue String text) { @JsonCreator Isbn {} } record T(Isbn isbn, Map<Isbn, Integer> stock) {}
        new T(new Isbn("1"), Map.of(new Isbn("2"), 3))

        record Isbn(@JsonValue String text) { @JsonCreator Isbn {} } record T(Isbn isbn) {}
        new T(new Isbn("1"))
        {'isbn':{'text':'1'}}

        enum Size { SMALL, LARGE; @JsonValue public String code() { return name().substring(0, 1); } } record T(List<Size> sizes) {}
        new T(List.of(Size.LARGE))
        {'sizes':['LARGE']}

        record T(@JsonFormat(pattern = "dd.MM.yyyy") LocalDate day, @JsonFormat(pattern = "yyyy-MM-dd HH:mm", timezone = "Europe/Paris") Instant at) {}
        new T(LocalDate.of(2026, 1, 31), Instant.parse("2026-01-31T09:30:00Z"))
        {'day':'2026-01-31','at':'2026-01-31T09:30:00Z'}

        record T(@JsonFormat(shape = JsonFormat.Shape.STRING) long id, @JsonSerialize(using = ToStringSerializer.class) Long other, @JsonFormat(shape = JsonFormat.Shape.STRING) BigDecimal price) {}
        new T(Long.MAX_VALUE, -1L, new BigDecimal("1.50"))
        {'id':9223372036854775807,'other':-1,'price':1.50}

        enum Size { SMALL, LARGE } record T(@JsonFormat(shape = JsonFormat.Shape.NUMBER) Size size) {}
        new T(Size.LARGE)
        {'size':'LARGE'}

        record Place(String city, int zip) {} record T(String name, @JsonUnwrapped(prefix = "at_") Place place) {}
        new T("a", new Place("b", 1))
        {'name':'a','place':{'city':'b','zip':1}}

        record T(int net) { @JsonProperty(access = JsonProperty.Access.READ_ONLY) public int gross() { return 2 * net; } }
        new T(2)
        {'net':2}

        @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, include = JsonTypeInfo.As.WRAPPER_OBJECT) @JsonSubTypes(@JsonSubTypes.Type(value = Dot.class, name = "dot")) sealed interface Shape {} record Dot(int x) implements Shape {} record T(Shape shape) {}
        new T(new Dot(1))
        {'shape':{'@type':'dot','x':1}}

        @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, include = JsonTypeInfo.As.WRAPPER_ARRAY) @JsonSubTypes(@JsonSubTypes.Type(Dot.class)) interface Shape {} record Dot(int x) implements Shape {} record T(List<Shape> shapes) {}
        new T(List.of(new Dot(1)))

        @JsonTypeInfo(use = JsonTypeInfo.Id.SIMPLE_NAME, property = "type") @JsonSubTypes(@JsonSubTypes.Type(Dot.class)) sealed interface Shape {} record Dot(int x) implements Shape {} record T(Shape shape) {}
        new T(new Dot(1))
        {'shape':{'type':'Dot','x':1}}

        enum Size { SMALL; @JsonValue public String code() throws Exception { return "s"; } @JsonCreator static Size of(String code) throws java.io.IOException { return SMALL; } } record Isbn(@JsonValue String text) { @JsonCreator static Isbn of(String text) throws Exception { return new Isbn(text); } } record T(Size size, Isbn isbn) {}
        new T(Size.SMALL, new Isbn("1"))
        {'size':'SMALL','isbn':{'text':'1'}}

        public static class T { public String name; String password; public void setPassword(String password) { this.password = password; } }
        with(new T(), t -> t.setPassword("secret"))

        @JsonTypeInfo(use = JsonTypeInfo.Id.CLASS) sealed interface Shape {} record Dot(int x) implements Shape {} record T(Shape shape) {}
        new T(new Dot(1))
        {'shape':{'@type':'Dot','x':1}}

        record T(@NotBlank @Email String email, List<@NotBlank @Size(max = 3) String> tags) {}
        new T("a@b.c", List.of("x"))

        public static class Base { private long id; public long getId() { return id; } public void setId(long id) { this.id = id; } } public static class T extends Base { public String open; private boolean active; private transient int cache; private List<T> children; public boolean isActive() { return active; } public void setActive(boolean active) { this.active = active; } public List<T> getChildren() { return children; } public void setChildren(List<T> children) { this.children = children; } }
        with(new T(), t -> { t.setId(7); t.open = "a"; t.setActive(true); t.setChildren(List.of(new T())); })

        public static class T { private final String name; @JsonCreator T(@JsonProperty("full_name") String name) { this.name = name; } @JsonProperty("full_name") public String getName() { return name; } }
        new T("a")

        @lombok.Data public static class T { @JsonProperty("first_name") String firstName; boolean isOpen; Boolean done; @JsonIgnore String secret; List<Integer> marks = List.of(1); }
        with(new T(), t -> { t.setFirstName("a"); t.setOpen(true); t.setDone(true); t.setSecret("s"); })

        @lombok.Value @lombok.Builder @JsonDeserialize(builder = T.TBuilder.class) public static class T { String name; int age; @JsonPOJOBuilder(withPrefix = "") public static class TBuilder {} }
        T.builder().name("a").age(3).build()

        @lombok.Getter @lombok.Setter @lombok.NoArgsConstructor @lombok.AllArgsConstructor public static class Page<E> { List<E> items; } record T(Page<String> page) {}
        new T(new Page<>(List.of("a")))
        """;

    private static final ObjectMapper TWO =
            new ObjectMapper().findAndRegisterModules().disable(SerializationFeature.WRITE_DATES_AS_TIMESTAMPS);
    private static final tools.jackson.databind.ObjectMapper THREE = new tools.jackson.databind.ObjectMapper();

    private static final Map<Integer, Javac> COMPILERS = Map.of(2, javac(TWO), 3, javac(THREE));

    private static Javac javac(Object mapper) {
        Class<?> core =
                mapper == TWO ? com.fasterxml.jackson.core.JsonParser.class : tools.jackson.core.JsonParser.class;
        return new Javac(
                Snippet.classPathWith(mapper.getClass(), core, lombok.Data.class, jakarta.validation.Valid.class),
                new CompilerSettings(
                        List.of("-parameters"), List.of(Snippet.locationOf(lombok.Data.class)), List.of(), List.of()));
    }

    private record Compiled(int version, Codec<Object> codec, Object value, String warnings) {
        @SuppressWarnings("unchecked")
        static Compiled of(int version, String types, String value) throws ReflectiveOperationException {
            String imports =
                    "import DATABIND.PropertyNamingStrategies; import DATABIND.annotation.*; import DATABIND.ser.std.ToStringSerializer;"
                            + " import jakarta.validation.constraints.*; public record App";
            String members =
                    types + "\n static <V> V with(V value, Consumer<V> change) { change.accept(value); return value; }"
                            + " public static final Codec<T> CODEC = Codec.of(T.class); public static final Object VALUE = "
                            + value + ";";
            Javac.Result result = Snippet.compile(
                    COMPILERS.get(version),
                    Snippet.app("", "", members)
                            .replace("public record App", imports)
                            .replace(
                                    "DATABIND",
                                    version == 2 ? "com.fasterxml.jackson.databind" : "tools.jackson.databind"));
            Class<?> app = Snippet.load(result).getClass();
            return new Compiled(
                    version,
                    (Codec<Object>) app.getField("CODEC").get(null),
                    app.getField("VALUE").get(null),
                    new Failure(result.warnings()).render(Snippet.BASE));
        }

        String jacksonWrites(Object object) throws IOException {
            return version == 2 ? TWO.writeValueAsString(object) : THREE.writeValueAsString(object);
        }

        Object jacksonReads(String json) throws IOException {
            Thread thread = Thread.currentThread();
            ClassLoader usual = thread.getContextClassLoader();
            thread.setContextClassLoader(value.getClass().getClassLoader());
            try {
                return version == 2 ? TWO.readValue(json, value.getClass()) : THREE.readValue(json, value.getClass());
            } finally {
                thread.setContextClassLoader(usual);
            }
        }
    }

    static Stream<Arguments> cases() {
        return Stream.of(CASES.split("\n\n"))
                .map(text -> text.lines().toList())
                .flatMap(lines -> Stream.of(2, 3)
                        .map(version -> Arguments.of(
                                version, lines.get(0), lines.get(1), lines.size() > 2 ? lines.get(2) : "")));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void aCodecWritesAndReadsAsJacksonDoesAndStillReadsStoredValues(
            int version, String types, String value, String stored) throws Exception {
        Compiled both = Compiled.of(version, types, value);
        String json = both.jacksonWrites(both.value);

        assertThat(both.warnings).isEmpty();
        assertThat(TWO.readTree(Json.encode(both.codec, both.value))).isEqualTo(TWO.readTree(json));
        assertThat(Json.decode(both.codec, json)).usingRecursiveComparison().isEqualTo(both.jacksonReads(json));
        if (!stored.isEmpty()) {
            assertThat(Json.decode(both.codec, stored.replace('\'', '"'))).isEqualTo(both.value);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void eachSideReadsTheOthersMonthAndQuotedNumbers(int version) throws Exception {
        Compiled both = Compiled.of(version, "record T(Month month, long id) {}", "new T(Month.MARCH, 7)");

        assertThat(Json.decode(both.codec, both.jacksonWrites(both.value))).isEqualTo(both.value);
        assertThat(both.jacksonReads(Json.encode(both.codec, both.value))).isEqualTo(both.value);
        assertThat(Json.decode(both.codec, "{\"month\":\"MARCH\",\"id\":\"7\"}"))
                .isEqualTo(both.value);
    }

    @Test
    void anEnumThatJackson3WritesByToStringIsReadAndGetsAWarning() throws Exception {
        String types =
                "enum Size { SMALL; @Override public String toString() { return \"Small one\"; } } record T(Size size) {}";
        Compiled three = Compiled.of(3, types, "new T(Size.SMALL)");

        assertThat(Json.decode(three.codec, three.jacksonWrites(three.value))).isEqualTo(three.value);
        assertThat(three.warnings).contains("App.java:4:", "Jackson 3 expects what `toString` gives", "@JsonValue");
        assertThat(Compiled.of(2, types, "new T(Size.SMALL)").warnings).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
        record T(Boolean deleted) { @JsonIgnore public boolean isDeleted() { return deleted; } } => new T(true) => {'deleted':true}
        record Price(Integer price, String unit) {} record T(@JsonUnwrapped Price price) {} => new T(new Price(null, "EUR")) => {'price':null,'unit':'EUR'}
        enum Size { SMALL { public String toString() { return "s"; } } } record T(Size size) {} => new T(Size.SMALL) => {'size':'s'}
        public static class T { private int n; @JsonGetter("out") public int getN() { return n; } @JsonSetter("in") public void setN(int n) { this.n = n; } } => with(new T(), t -> t.setN(1)) => {'in':1}
        """)
    void readsWhatJacksonSendsAndKeepsItsOwnData(String types, String value, String json) throws Exception {
        Compiled compiled = Compiled.of(3, types, value);

        assertThat(Json.decode(compiled.codec, Json.encode(compiled.codec, compiled.value)))
                .usingRecursiveComparison()
                .isEqualTo(compiled.value);
        assertThat(Json.decode(compiled.codec, json.replace('\'', '"')))
                .usingRecursiveComparison()
                .isEqualTo(compiled.value);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
        record T(String a) { @JsonProperty java.net.URI link() { return null; } } => new T("a") => follows only the names
        record T(String a) { @JsonProperty("a") String shown() { return ""; } } => new T("a") => follows only the names
        record T(Instant at) { @JsonProperty("ms") long getAt() { return 0; } } => new T(Instant.EPOCH) => where Jackson calls this method
        record A(int n) {} record T(@JsonUnwrapped Optional<A> a) {} => new T(Optional.of(new A(1))) => @JsonUnwrapped
        record T(int n, @JsonUnwrapped(prefix = "p_") T parent) {} => new T(1, new T(2, null)) => recursive @JsonUnwrapped
        record A(int n) {} record T(int n, @JsonUnwrapped A a) {} => new T(1, new A(1)) => one replaces the other
        record T(String a) { @JsonCreator(mode = JsonCreator.Mode.DELEGATING) T {} } => new T("a") => @JsonCreator
        @JsonSerialize(using = ToStringSerializer.class) enum T { A } => T.A => @JsonSerialize
        public static class T { private String mName; public String getName() { return mName; } } => new T() => so a codec does not read it
        record T(@JsonFormat(pattern = "yyyy-dd-MM") LocalDate day) {} => new T(LocalDate.of(2026, 1, 2)) => day and month swapped
        @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type") sealed interface T {} record A(int n) implements T { @JsonProperty String type() { return null; } } => new A(1) => EXISTING_PROPERTY
        """)
    void whatDiffersFromJacksonIsAWarningAndTheCodecStillWorks(String types, String value, String warning)
            throws Exception {
        Compiled compiled = Compiled.of(2, types, value);

        assertThat(compiled.warnings).contains(warning);
        assertThat(Json.decode(compiled.codec, Json.encode(compiled.codec, compiled.value)))
                .usingRecursiveComparison()
                .isEqualTo(compiled.value);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", textBlock = """
        @JsonView(String.class) String a                                => @JsonView
        @JsonRawValue String a                                          => @JsonRawValue
        @JsonFormat(shape = JsonFormat.Shape.ARRAY) LocalDate a         => this @JsonFormat
        @JsonSerialize(using = ToStringSerializer.class) List<String> a => `using` of @JsonSerialize
        @JsonSetter(nulls = Nulls.AS_EMPTY) String a                    => `nulls` of @JsonSetter
        """)
    void anAnnotationThatIsNotFollowedIsAWarningAtItsLine(String component, String named) throws Exception {
        assertThat(Compiled.of(2, "record T(\n\n" + component + ") {}", "new T(null)").warnings)
                .containsOnlyOnce("warning:")
                .contains("Codecs do not follow " + named + ".", "App.java:6:", "@CodedBy");
    }

    @Test
    void aClassWhoseStateWouldBeLostHasNoCodec() {
        String bean = "static class A { private int n; public int getN() { return n; } }";
        assertThat(Snippet.errors(Snippet.app(
                        "var codec = Codec.of(A.class);",
                        "",
                        bean.replace("private", "private final").replace("public", "A() { n = 1; } public"))))
                .contains("Nothing that is accessible here sets its `n`");
    }
}
