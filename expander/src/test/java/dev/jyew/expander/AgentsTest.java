package dev.jyew.expander;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jyew.testing.Screen;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AgentsTest {
    private static final String AGENT = """
        private record Add(long amount) {}
        private static final class Sum implements Agent<Add, Long> {
            long sum;
            public void receive(Add add, Client<Long> from) { from.broadcast(sum += add.amount()); }
        }
        record Adder() implements Component {
            public Html view() {
                var sum = useState(0L);
                var bridge = Agents.useAgent(SUM, sum::set);
                return html("<b onclick={() -> bridge.send(new Add(2))}>{sum.get()}</b>");
            }
        }
        """;

    @ParameterizedTest
    @CsvSource({"inPage(Sum::new), 40", "shared(Sum::new), 44", "inWorker(Sum.class), 44"})
    void anAgentLivesForAsLongAsItsConnections(String reach, String sums) {
        String source = Snippet.app(
                "var shown = useState(true);",
                "<i onclick={() -> shown.set(!shown.get())}></i>@if (shown.get()) {<Adder/><Adder/>}",
                AGENT + "static final AgentRef<Add, Long> SUM = Agents." + reach + ";");
        try (Screen screen = Snippet.mount(source)) {
            screen.find("b").click().click();
            assertThat(screen.text()).isEqualTo(sums);

            screen.find("i").click().click();
            screen.find("b").click();
            assertThat(screen.find("b").text()).isEqualTo("2");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", textBlock = """
        record A(int size) implements Agent<String, String> { public void receive(String in, Client<String> from) {} } => a constructor that takes nothing
        record A() implements Agent<Thread, String> { public void receive(Thread in, Client<String> from) {} }         => no codec for `Thread`
        """)
    void whatCannotRunInAWorkerIsOneCompileError(String agent, String message) {
        assertThat(Snippet.errors(Snippet.app("var ref = Agents.inWorker(A.class);", "", agent)))
                .contains(message)
                .containsOnlyOnce("error:");
    }
}
