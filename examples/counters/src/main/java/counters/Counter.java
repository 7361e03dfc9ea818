package counters;

import static dev.jyew.Jyew.*;

import dev.jyew.*;

/** A component in the Elm style: a model, and messages that change it. */
record Counter(String label, @Default("1") int step) implements ModelComponent<Counter> {
    enum Message {
        UP,
        DOWN
    }

    @Override
    public Model<Counter, ?> create() {
        return new Count();
    }

    static final class Count extends Model<Counter, Message> {
        private int value;

        @Override
        protected boolean update(Message message) {
            value += message == Message.UP ? props().step() : -props().step();
            return true;
        }

        @Override
        protected Html view() {
            String style = css("""
                text-align: center;

                output { display: block; color: var(--accent); font-size: 2.5rem; }
                button { width: 3rem; padding: 0.3rem; }
                """);
            return html("""
                <section class="counter {style}">
                    {props().label()}
                    <output>{value}</output>
                    <button aria-label="Less" onclick={() -> send(Message.DOWN)}>−</button>
                    <button aria-label="More" onclick={() -> send(Message.UP)}>+</button>
                </section>
                """);
        }
    }
}
