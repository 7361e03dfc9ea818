package app;

import static dev.jyew.Jyew.*;

import dev.jyew.*;
import java.util.ArrayList;
import java.util.List;

public record ShoppingList() implements ModelComponent<ShoppingList> {
    record Item(String name, boolean bought) {}

    /** Everything that can happen. */
    sealed interface Message {}

    record Typed(String text) implements Message {}

    record Added() implements Message {}

    record Ticked(int index, boolean bought) implements Message {}

    record Tidied() implements Message {}

    @Override
    public Model<ShoppingList, ?> create() {
        return new Items();
    }

    static final class Items extends Model<ShoppingList, Message> {
        private final List<Item> items = new ArrayList<>(List.of(new Item("Tea", false)));
        private String draft = "";

        @Override
        protected boolean update(Message message) {
            if (message instanceof Typed typed) {
                draft = typed.text();
            } else if (message instanceof Added && !draft.isBlank()) {
                items.add(new Item(draft.trim(), false));
                draft = "";
            } else if (message instanceof Ticked ticked) {
                items.set(ticked.index(), new Item(items.get(ticked.index()).name(), ticked.bought()));
            } else if (message instanceof Tidied) {
                items.removeIf(Item::bought);
            }
            return true;
        }

        @Override
        protected Html view() {
            return html("""
                <main>
                  <h1>Shopping list</h1>
                  <div class="card">
                    <form class="row" onsubmit:prevent={link().sending(new Added())}>
                      <input aria-label="New item" placeholder="What do you need?" value={draft} oninput={e -> send(new Typed(e.value()))}>
                      <button class="primary">Add</button>
                    </form>
                    @if (items.isEmpty()) <p>There is nothing to buy.</p>
                    <ul>
                      @for (int i = 0; i < items.size(); i++) {
                        @var index = i;
                        <li><label class:bought={items.get(i).bought()}>
                          <input type="checkbox" checked={items.get(i).bought()} onchange={e -> send(new Ticked(index, e.checked()))}>
                          {items.get(i).name()}
                        </label></li>
                      }
                    </ul>
                    <button onclick={link().sending(new Tidied())}>Remove what is bought</button>
                  </div>
                </main>
                """);
        }
    }

    public static void main(String[] args) {
        mount(new ShoppingList());
    }
}
