package widgets;

import static dev.jyew.Hooks.*;
import static dev.jyew.Jyew.*;

import dev.jyew.*;
import java.util.List;

public record App() implements Component {
    record Tea(String name, int minutes) {}

    private static final List<Tea> TEAS = List.of(new Tea("Green", 2), new Tea("Oolong", 3), new Tea("Black", 4));

    @Override
    public Html view() {
        var tea = useState(TEAS.get(0));
        var stars = useState(0);
        return html("""
            <main>
              <h1>Custom components</h1>
              <Card title="Pick a tea">
                <Picker options={TEAS} chosen={tea.get()} onPick={tea::set} label={each -> <>{each.name()}, {each.minutes()} min</>}/>
              </Card>
              <Card title="Rate it" footer={<Button disabled={stars.get() == 0} onclick={() -> stars.set(0)}>Reset</Button>}>
                <Rating stars={stars.get()} onRate={stars::set}/>
                <output>{tea.get().name()}: {stars.get()} of 5</output>
              </Card>
            </main>
            """);
    }

    public static void main(String[] args) {
        mount(new App());
    }
}
