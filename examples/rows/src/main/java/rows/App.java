package rows;

import static dev.jyew.Hooks.*;
import static dev.jyew.Jyew.*;

import dev.jyew.*;

/** The keyed app of js-framework-benchmark, with its ids and its markup. */
public record App() implements Component {
    record Button(String id, Runnable onclick, Html children) implements Component {
        @Override
        public Html view() {
            return html("""
                <div class="col-sm-6 smallpad"><button type="button" class="btn btn-primary btn-block" {id} {onclick}>{children}</button></div>
                """);
        }
    }

    record Table() implements Component {
        @Override
        public Html view() {
            var rows = useContext(Rows.class);
            return html("""
                <table class="table table-hover table-striped test-data">
                  <tbody id="tbody">
                    @for (var row : rows.all()) {
                      <tr key={row.id()} class:danger={rows.isSelected(row)}>
                        <td class="col-md-1">{row.id()}</td>
                        <td class="col-md-4"><a onclick={() -> rows.select(row)}>{row.label()}</a></td>
                        <td class="col-md-1"><a onclick={() -> rows.remove(row)}><span class="glyphicon glyphicon-remove" aria-hidden="true"></span></a></td>
                        <td class="col-md-6"></td>
                      </tr>
                    }
                  </tbody>
                </table>
                """);
        }
    }

    @Override
    public Html view() {
        var rows = useMemo(Rows::new);
        return html("""
            <div class="container">
              <div class="jumbotron">
                <div class="row">
                  <div class="col-md-6"><h1>jyew, keyed</h1></div>
                  <div class="col-md-6">
                    <div class="row">
                      <Button id="run" onclick={() -> rows.replace(1000)}>Create 1,000 rows</Button>
                      <Button id="runlots" onclick={() -> rows.replace(10_000)}>Create 10,000 rows</Button>
                      <Button id="add" onclick={() -> rows.append(1000)}>Append 1,000 rows</Button>
                      <Button id="update" onclick={rows::markEveryTenth}>Update every 10th row</Button>
                      <Button id="clear" onclick={() -> rows.replace(0)}>Clear</Button>
                      <Button id="swaprows" onclick={rows::swap}>Swap Rows</Button>
                    </div>
                  </div>
                </div>
              </div>
              <Provide value={rows}><Table/></Provide>
              <span class="preloadicon glyphicon glyphicon-remove" aria-hidden="true"></span>
            </div>
            """);
    }

    public static void main(String[] args) {
        mount("#main", new App());
    }
}
