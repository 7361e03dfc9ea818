package dev.jyew.expander;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.jyew.Html;
import dev.jyew.expander.javac.Javac;
import dev.jyew.testing.Found;
import dev.jyew.testing.Request;
import dev.jyew.testing.Screen;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormTest {
    private static Html editor;
    private Screen screen;

    @BeforeAll
    static void compile() {
        editor = DataSnippet.load("""
            var form = useForm(Draft.class, new Draft("", 5, null, null, List.of(new Line("tea"))));
            var title = form.field(Draft::title);
            var minutes = form.field(Draft::minutes);
            var again = form.field(Draft::again);
            var city = form.field(Draft::address).field(Address::city);
            again.useRule(text -> text == null || text.equals(title.get()), "must match");
            """, """
            <form onsubmit={form.submit(draft -> Http.post("/save").body(draft.title().substring(3) + draft).text())}>
              <label>Minutes <input bind:value={minutes}></label> <i id="minutes">{minutes.error()}</i>
              <label>Title <input bind:value={title}></label> <i id="title">{title.error()}</i>
              <label>Again <input bind:value={again}></label> <i id="again">{again.error()}</i>
              <label>City <input bind:value={city}></label> <i id="city">{city.error()}</i>
              @for (var line : form.items(Draft::lines)) {
                <input aria-label="Line" bind:value={line.field(Line::name)}> <i id="line">{line.error()}</i>
              }
              <p role="alert">{form.error()}</p> <output>{form.isDirty()} {form.isSubmitting()} {form.isValid()}</output>
              <button>Save</button>
              <button type="button" onclick={() -> form.reset()}>Reset</button>
              <button type="button" onclick={() -> form.setErrors(Map.of("title", "is rude", "mood", List.of("is bad")))}>Complain</button>
            </form>
            """, """
            record Address(@Size(min = 2) String city) {
                Address { if ("Nowhere".equals(city)) throw new IllegalArgumentException("is no place"); }
            }
            record Line(@NotBlank String name) {}
            record Draft(@NotBlank @JsonProperty("head_line") String title, @Min(1) int minutes, String again, @Valid Address address, List<@Valid Line> lines) {
                Draft { title = title.trim(); }
            }
            """);
    }

    @AfterEach
    void close() {
        if (screen != null) {
            screen.close();
        }
    }

    private Found field(String label) {
        screen = screen == null ? Screen.of(editor) : screen;
        return screen.findByLabel(label);
    }

    private void press(String button) {
        screen.findByRole("button", button).click();
    }

    private List<String> errors() {
        return screen.findAll("i,p").stream()
                .filter(each -> !each.text().isEmpty())
                .map(each -> each.attribute("id").orElse("form") + ": " + each.text())
                .toList();
    }

    private Request saved() {
        field("Title").fill("Tea");
        press("Save");
        return screen.requests().get(screen.requests().size() - 1);
    }

    @Test
    void anErrorShowsAfterABlurAndGoesWithTheFix() {
        Found title = field("Title").type(" ");
        assertThat(errors()).isEmpty();

        title.blur();
        assertThat(errors()).containsExactly("title: must not be blank");
        assertThat(title.attribute("aria-invalid")).contains("true");

        assertThat(title.type("a ").value()).as("not trimmed while it is typed").isEqualTo(" a ");
        assertThat(errors()).isEmpty();
        assertThat(title.attribute("aria-invalid")).isEmpty();
    }

    @Test
    void anInvalidSubmitSendsNothingAndFocusesTheFirstErrorOnThePage() {
        field("Minutes").fill("1x");
        field("Again").fill("other");
        field("City").fill("X");
        field("Line").fill("");
        press("Save");

        assertThat(errors())
                .containsExactly(
                        "minutes: must be a whole number",
                        "title: must not be blank",
                        "again: must match",
                        "city: size must be between 2 and 2147483647",
                        "line: must not be blank");
        assertThat(field("Minutes").isFocused()).isTrue();
        assertThat(field("Minutes").value()).isEqualTo("1x");
        assertThat(screen.requests()).isEmpty();

        field("Title").fill("other");
        field("Minutes").fill("");
        assertThat(errors()).hasSize(3).startsWith("minutes: must not be empty");
    }

    @Test
    void aConstructorsRefusalStopsTheSubmit() {
        field("City").fill("Nowhere");
        field("Title").fill("Tea").press("Enter");

        assertThat(errors()).containsExactly("form: address is no place");
        assertThat(screen.requests()).isEmpty();
    }

    @Test
    void itSendsOnceAndIsCleanAfterwards() {
        field("City").fill("Oslo");
        field("Line").type("s");
        field("Again").type("x").press("Backspace");
        Request request = saved();
        press("Save");
        assertThat(screen.findByRole("status").text()).isEqualTo("true true true");

        request.respond(200, "");
        assertThat(screen.requests())
                .map(Request::body)
                .containsExactly(
                        "Draft[title=Tea, minutes=5, again=null, address=Address[city=Oslo], lines=[Line[name=teas]]]");
        assertThat(screen.findByRole("status").text()).isEqualTo("false false true");

        press("Reset");
        assertThat(screen.findAll("input")).map(Found::value).containsExactly("5", "", "", "", "tea");
        assertThat(errors()).isEmpty();
    }

    @Test
    void aDoubleClickSendsOnceEvenIfTheAnswerComesInBetween() {
        field("Title").fill("Tea");
        screen.stub("POST", "/save", 200, "").findByRole("button", "Save").doubleClick();
        assertThat(screen.requests()).hasSize(1);

        press("Save");
        assertThat(screen.requests()).hasSize(2);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        422 | {"errors": {"title": ["is taken", "is long"]}}                         | title: is taken
        422 | {"errors": {"article.head_line": "is taken"}}                          | title: is taken
        400 | {"errors": [{"field": "address.city", "defaultMessage": "is far"}]}    | city: is far
        400 | {"errors": [{"pointer": "#/lines/0/name", "detail": "is sold out"}]}   | line: is sold out
        400 | {"violations": [{"field": "create.draft.minutes", "message": "no"}]}   | minutes: no
        400 | [{"path": "Api.create.arg0.lines[0].<list element>", "message": "no"}] | line: no
        400 | {"title": "is taken"}                                                  | title: is taken
        422 | {"errors": {"email or password": ["is invalid"]}}                      | form: email or password is invalid
        422 | {"errors": {"lines[7].name": ["is gone"]}}                             | form: lines is gone
        409 | {"title": "Conflict", "status": 409, "detail": "Someone was quicker."} | form: Someone was quicker.
        404 | <h1>Not found</h1>                                                     | form: That did not work. Please try again.
        500 | {"message": "NullPointerException"}                                    | form: That did not work. Please try again.
        0   | ''                                                                     | form: That did not work. Please try again.
        """)
    void aFailedSubmitKeepsTheTextAndShowsTheBackendsErrors(int status, String body, String error) {
        saved().respond(status, body);

        assertThat(errors()).containsExactly(error);
        assertThat(field("Title").value()).isEqualTo("Tea");
        assertThat(screen.findByRole("status").text()).isEqualTo("true false true");
    }

    @Test
    void theBackendsErrorGoesWithAnEditAndNeverLandsOnNewerText() {
        String taken = "{\"errors\": {\"title\": [\"is taken\"]}}";
        saved().respond(422, taken);
        assertThat(field("Title").isFocused()).isTrue();
        field("Title").type("s");
        assertThat(errors()).isEmpty();

        Request late = saved();
        field("Title").type("pot");
        late.respond(422, taken);
        assertThat(errors()).containsExactly("form: That did not work. Please try again.");
    }

    @Test
    void anExceptionInTheSubmitsOwnCodeIsAFailedSubmit() {
        field("Title").fill("T").press("Enter");

        assertThat(errors()).containsExactly("form: That did not work. Please try again.");
        assertThat(screen.console()).singleElement().asString().contains("StringIndexOutOfBoundsException");
    }

    @Test
    void errorsCanBeSetByPath() {
        field("Title");
        press("Complain");
        assertThat(errors()).containsExactly("title: is rude", "form: mood is bad");
    }

    @Test
    void aFailureThatNoViewShowsGoesToTheConsoleAndOneAfterLeavingIsReported() {
        screen = Screen.of(DataSnippet.load(
                "var here = useState(true);",
                "<a onclick={() -> here.set(false)}></a> @if (here.get()) <Editor/>",
                """
            record Draft(String title) {}
            record Editor() implements Component {
                public Html view() {
                    var form = useForm(Draft.class, new Draft(""));
                    return html("<button onclick={form.submit(draft -> Http.post(\\"/save\\").text())}></button>");
                }
            }
            """));
        screen.find("button").click();
        screen.requests().get(0).respond(500, "");
        assertThat(screen.console())
                .singleElement()
                .asString()
                .startsWith("error: A form's submit failed")
                .endsWith("answered 500");

        screen.find("button").click();
        screen.find("a").click();
        assertThatThrownBy(() -> screen.requests().get(1).respond(503, "")).hasMessageContaining("answered 503");
    }

    @Test
    void everyBindWorksWithItsTypesInABean() {
        screen = Screen.of(
                DataSnippet.load(
                        "var form = useForm(Order.class, new Order());",
                        """
            <input id="price" bind:value={form.field(Order::getPrice)}> <input id="weight" bind:value={form.field(Order::getWeight)}>
            <input id="day" bind:value={form.field(Order::getDay)}> <input id="at" bind:value={form.field(Order::getAt)}>
            <input id="count" bind:value={form.field(Order::getCount)}>
            <select id="size" bind:value={form.field(Order::getSize)}><option value="">-</option><option value={Cup.SMALL}>S</option></select>
            <input id="large" type="radio" bind:group={form.field(Order::getSize)} value={Cup.LARGE}>
            <input id="gift" type="checkbox" bind:checked={form.field(Order::isGift)}>
            <input id="milk" type="checkbox" bind:group={form.field(Order::getExtras)} value="milk">
            <select id="days" multiple bind:value={form.field(Order::getDays)}><option>1</option><option>2</option></select>
            <p>{form.value().describe()}</p> <i>{form.error()}</i> <b>{form.isDirty()}</b>
            """,
                        """
            enum Cup { SMALL, LARGE }
            public static class Order {
                @JsonIgnore public String secret = "kept";
                BigDecimal price = new BigDecimal("1.50"); double weight = 2; LocalDate day; LocalDateTime at = LocalDateTime.of(2026, 1, 2, 3, 4);
                Optional<Long> count = Optional.empty(); Cup size; boolean gift; Set<String> extras = Set.of(); List<Integer> days = List.of();
            """
                                + Stream.of(
                                                "BigDecimal Price",
                                                "double Weight",
                                                "LocalDate Day",
                                                "LocalDateTime At",
                                                "Optional<Long> Count",
                                                "Cup Size",
                                                "boolean Gift",
                                                "Set<String> Extras",
                                                "List<Integer> Days")
                                        .map(property -> property.split(" "))
                                        .map(each ->
                                                "public %1$s %4$s%2$s() { return %3$s; } public void set%2$s(%1$s given) { %3$s = given; }"
                                                        .formatted(
                                                                each[0],
                                                                each[1],
                                                                each[1].toLowerCase(Locale.ROOT),
                                                                each[0].equals("boolean") ? "is" : "get"))
                                        .collect(Collectors.joining())
                                + "String describe() { return Arrays.asList(secret, price, weight, day, at, count, size, gift, extras, days).toString(); } }"));
        assertThat(screen.findAll("input:not([type])"))
                .map(Found::value)
                .containsExactly("1.50", "2", "", "2026-01-02T03:04", "");
        screen.find("#gift").click().click();
        assertThat(screen.find("b").text()).as("a bean with no equals").isEqualTo("false");

        screen.find("#price").fill("-.5");
        screen.find("#weight").fill("007.");
        screen.find("#day").fill("2026-02-28");
        screen.find("#at").fill("2027-01-02T03:04");
        screen.find("#count").fill(" +12 ");
        screen.find("#size").select("SMALL");
        screen.find("#gift").click();
        screen.find("#milk").click();
        screen.find("#days").select("1", "2");
        assertThat(screen.find("p").text())
                .isEqualTo(
                        "[kept, -0.5, 7.0, 2026-02-28, 2027-01-02T03:04, Optional[12], SMALL, true, [milk], [1, 2]]");

        screen.find("#large").click();
        screen.find("#count").fill("");
        assertThat(screen.find("p").text()).contains("Optional.empty, LARGE");
        assertThat(screen.find("#weight").fill("1e999").blur().value()
                        + screen.find("i").text())
                .isEqualTo("1e999weight must be a number");
        screen.find("#weight").fill("1");
        assertThat(screen.find("#day").fill("2026-02-30").blur().value()
                        + screen.find("i").text())
                .isEqualTo("2026-02-30day must be a date");
    }

    @Test
    void aRowsTextAndErrorGoWithItsRow() {
        screen = Screen.of(DataSnippet.load(
                "var form = useForm(Cart.class, new Cart(List.of(1, 1)));",
                """
                @for (var count : form.items(Cart::counts)) { <input bind:value={count}> <i id="row">{count.error()}</i> }
                <a onclick={() -> form.field(Cart::counts).set(form.value().counts().subList(1, 2))}></a> <b>{form.isValid()}</b>""",
                "record Cart(List<@NotNull Integer> counts) {}"));
        screen.find("input").fill("").blur();
        assertThat(errors()).containsExactly("row: must not be null");

        screen.find("input").fill("1").fill("1x");
        screen.find("a").click();
        assertThat(screen.findAll("input")).map(Found::value).containsExactly("1");
        assertThat(screen.find("b").text()).isEqualTo("true");
    }

    @Test
    void aRecordKeepsItsTextAndItsErrorWhenItMovesInItsList() {
        screen = Screen.of(DataSnippet.load(
                "var form = useForm(Cart.class, new Cart(List.of(new Line(1), new Line(1), new Line(1))));",
                """
                @for (var line : form.items(Cart::lines)) <input key={line} bind:value={line.field(Line::count)}>
                <a onclick={() -> form.field(Cart::lines).set(form.value().lines().subList(1, 3))}></a> <p>{form.error()}</p>""",
                "record Line(int count) {} record Cart(List<Line> lines) {}"));
        screen.findAll("input").get(1).fill("5x").blur();
        screen.find("a").click();

        assertThat(screen.findAll("input")).map(Found::value).containsExactly("5x", "1");
        assertThat(screen.find("input").attribute("aria-invalid")).contains("true");
    }

    @Test
    void whatFollowsASuccessSeesLaterTypingAndIsSkippedOnceTheFormHasGone() {
        screen = Screen.of(DataSnippet.load(
                "var here = useState(true);",
                "<a onclick={() -> here.set(false)}></a> @if (here.get()) <Editor/>",
                """
            record Draft(String title) {}
            record Editor() implements Component {
                public Html view() {
                    var form = useForm(Draft.class, new Draft(""));
                    var submit = form.submit(draft -> Http.post("/save").text(), answer -> Console.log(answer, form.isDirty()));
                    return html("<form onsubmit={submit}><input bind:value={form.field(Draft::title)}></form>");
                }
            }
            """));
        screen.find("input").type("a").press("Enter");
        screen.requests().get(0).respond(200, "first");
        screen.find("input").press("Enter").type("b");
        screen.requests().get(1).respond(200, "second");
        screen.find("input").press("Enter");
        screen.find("a").click();
        screen.requests().get(2).respond(200, "third");

        assertThat(screen.console()).containsExactly("log: first false", "log: second true");
    }

    @Test
    void aRecordThatStartedAsNullIsNullAgainOnceErased() {
        field("City").type("O").press("Backspace");
        assertThat(saved().body()).contains("address=null");
    }

    @Test
    void aBeanWhoseStateAnEditWouldLoseIsRefused() {
        Javac.Result result = DataSnippet.compile(DataSnippet.app(
                "useForm(Bean.class, new Bean());",
                "",
                "static class Bean { private long id = 7; public String title; long id() { return id; } }"));

        assertThat(result.diagnostics()).singleElement().asString().contains("An edit would lose its `id`");
    }

    @Test
    void aKeystrokeAmongTwoHundredFieldsRendersOnlyItsOwnRow() {
        Function<String, String> each =
                pattern -> IntStream.range(0, 200).mapToObj(pattern::formatted).collect(Collectors.joining(", "));
        Html app = DataSnippet.load(
                "RENDERS.add(\"form\"); var form = useForm(Wide.class, new Wide(" + each.apply("\"%d\"")
                        + ")); var fields = List.of(" + each.apply("form.field(Wide::f%d)") + ");",
                "@for (var field : fields) <Row {field}/>",
                "record Wide(" + each.apply("@Size(max = 3) String f%d") + ") {}" + """
                    public static final List<String> RENDERS = new ArrayList<>();
                    record Row(Field<String> field) implements Component {
                        public Html view() {
                            RENDERS.add(field.get());
                            return html("<input bind:value={field}> {field.error()}");
                        }
                    }
                    """);
        screen = Screen.of(app);
        List<?> renders = DataSnippet.constant(app, "RENDERS", List.class);
        assertThat(renders).hasSize(201);
        renders.clear();

        screen.findAll("input").get(120).type("x");
        assertThat(renders).isEqualTo(List.of("120x"));
    }

    @Test
    void aFieldMustBeNamedByAComponent() {
        Javac.Result result = DataSnippet.compile(DataSnippet.app(
                "var form = useForm(Draft.class, new Draft(\"\"));", """
            {form.field(draft -> draft.title())}
            {form.field(Draft::toString)}""", "record Draft(String title) {}"));

        assertThat(DataSnippet.lines(result.diagnostics()))
                .containsExactly(
                        "2: A field is named by a method reference to a component.",
                        "3: A field is named by a method reference to a component.");
    }
}
