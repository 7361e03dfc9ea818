package life;

import static dev.jyew.Jyew.*;

import dev.jyew.*;
import dev.jyew.events.KeyboardEvent;
import dev.jyew.services.*;
import java.time.Duration;

public record Life() implements ModelComponent<Life> {
    sealed interface Message {}

    record Toggle(int cell) implements Message {}

    /** Moves the keyboard's cursor by so many cells. */
    record Move(int cells) implements Message {}

    enum Command implements Message {
        RUN_OR_PAUSE,
        TICK,
        STEP,
        SHUFFLE,
        CLEAR
    }

    @Override
    public Model<Life, ?> create() {
        return new Game();
    }

    static final class Game extends Model<Life, Message> {
        private final Board board = new Board();
        private boolean running;
        private int generation;
        private int cursor;

        @Override
        protected void init() {
            board.fill(0.25);
            own(Timers.every(Duration.ofMillis(120), link().sending(Command.TICK)));
        }

        @Override
        protected boolean update(Message message) {
            if (message instanceof Toggle toggle) {
                cursor = toggle.cell();
                board.toggle(cursor);
            } else if (message instanceof Move move) {
                cursor = Math.floorMod(cursor + move.cells(), Board.WIDTH * Board.HEIGHT);
            } else if (message == Command.RUN_OR_PAUSE) {
                running = !running;
            } else if (message == Command.SHUFFLE || message == Command.CLEAR) {
                board.fill(message == Command.CLEAR ? 0 : 0.25);
                generation = 0;
            } else if (message == Command.STEP || running) {
                board.step();
                generation++;
            } else {
                return false;
            }
            return true;
        }

        private void onKey(KeyboardEvent e) {
            Message message = switch (e.key()) {
                case "ArrowLeft" -> new Move(-1);
                case "ArrowRight" -> new Move(1);
                case "ArrowUp" -> new Move(-Board.WIDTH);
                case "ArrowDown" -> new Move(Board.WIDTH);
                case " ", "Enter" -> new Toggle(cursor);
                default -> null;
            };
            if (message != null) {
                e.preventDefault();
                send(message);
            }
        }

        @Override
        protected Html view() {
            var grid = css("""
                display: grid; gap: 1px; margin-top: 1rem;
                & > div { aspect-ratio: 1; border-radius: 20%; background: var(--line); cursor: pointer }
                & > .alive { background: var(--accent) }
                &:focus-visible > .cursor { outline: 2px solid; z-index: 1 }
                """);
            return html("""
                <main>
                  <h1>Game of Life</h1>
                  <div class="card">
                    <div class="row">
                      <button class="primary" onclick={link().sending(Command.RUN_OR_PAUSE)}>{running ? "Pause" : "Run"}</button>
                      <button onclick={link().sending(Command.STEP)}>Step</button>
                      <button onclick={link().sending(Command.SHUFFLE)}>Shuffle</button>
                      <button onclick={link().sending(Command.CLEAR)}>Clear</button>
                      <output aria-live="off">Generation {generation}</output>
                    </div>
                    <div id="board" class={grid} style="grid-template-columns: repeat({Board.WIDTH}, 1fr)" tabindex="0" onkeydown={this::onKey}
                         role="application" aria-label="Board. Arrow keys choose a cell, and Space changes it.">
                      @for (int cell = 0; cell < Board.WIDTH * Board.HEIGHT; cell++) {
                        <div class:alive={board.isAlive(cell)} class:cursor={cell == cursor} onclick={link().sending(new Toggle(cell))}></div>
                      }
                    </div>
                  <small aria-live={running ? "off" : "polite"}>Row {cursor / Board.WIDTH + 1}, column {cursor % Board.WIDTH + 1}: {board.isAlive(cursor) ? "alive" : "empty"}</small>
                  </div>
                </main>
                """);
        }
    }

    public static void main(String[] args) {
        mount(new Life());
    }
}
